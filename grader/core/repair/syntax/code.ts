import { ts } from 'ts-morph';
import type { Habit } from '../edit';
import type { Scope } from './scope';

const K = ts.SyntaxKind;

/** Text, a node of the answer as it stands, or text that only the compiled code gets. */
export type Piece = string | ts.Node | { compiled: string };

export type Side = 'before' | 'after';

/** Puts pieces in the place of a node. */
export interface Change {
  node: ts.Node;
  pieces: Piece[];
  /** If given, the node stays and the pieces go on this side of it. Other changes may then touch it. */
  side?: Side;
}

/** One edit, as a family suggests it. The line of its first change is the line of the slip. */
export interface Suggestion {
  /** How unlikely the slip is, from 0 for a sure one to about 5. Cheaper edits are tried first. */
  cost: number;
  /** How many operations the edit writes, which the student did not. */
  writes: number;
  changes: Change[];
  habit?: Habit;
}

/** One family of edits. */
export interface Family {
  suggest(node: ts.Node, scope: Scope): Iterable<Suggestion>;
}

/** An expression, with how tightly its outermost operator binds. */
export interface Code {
  pieces: Piece[];
  precedence: number;
}

// JavaScript's binary operators, from the loosest to the tightest.
const OPERATORS = [
  [','],
  ['=', '+=', '-=', '*=', '/=', '%=', '**=', '^=', '|=', '&=', '??=', '||=', '&&=', '?'],
  ['||', '??'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!=', '===', '!=='],
  ['<', '<=', '>', '>=', 'in', 'instanceof', 'as'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
];
const UNARY = OPERATORS.length;
const ATOM = UNARY + 1;

export const precedenceOf = (operator: string): number =>
  OPERATORS.findIndex((level) => level.includes(operator));

const ASSIGNMENT = precedenceOf('=');

/** The operator of a binary expression, or else the empty string. */
export function operatorOf(node: ts.Node | undefined): string {
  return node && ts.isBinaryExpression(node) ? ts.tokenToString(node.operatorToken.kind)! : '';
}

export const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  precedenceOf(operatorOf(node)) === ASSIGNMENT;

export const isNegation = (node: ts.Node): node is ts.PrefixUnaryExpression =>
  ts.isPrefixUnaryExpression(node) && node.operator === K.MinusToken;

/** Whether this is a factor of a product, or has a sign before it. */
export const isInProduct = ({ parent }: ts.Node): boolean =>
  ['*', '/'].includes(operatorOf(parent)) || isNegation(parent);

export const isAccess = (node: ts.Node): node is ts.AccessExpression =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

export function withoutParentheses(node: ts.Node): ts.Node {
  return ts.isParenthesizedExpression(node) ? withoutParentheses(node.expression) : node;
}

type Operand = Code | ts.Node | string;

/** A string must be a name, a number or a call. */
export function codeOf(operand: Operand): Code {
  if (typeof operand === 'string') {
    return { pieces: [operand], precedence: operand.startsWith('-') ? UNARY : ATOM };
  }
  if ('pieces' in operand) return operand;
  const node = withoutParentheses(operand);
  const precedence = ts.isBinaryExpression(node)
    ? precedenceOf(operatorOf(node))
    : ts.isPrefixUnaryExpression(node)
      ? UNARY
      : ts.isConditionalExpression(node) || ts.isArrowFunction(node) || ts.isAsExpression(node)
        ? ASSIGNMENT
        : ATOM;
  return { pieces: [node], precedence };
}

function bindingAs(operand: Operand, needed: number): Piece[] {
  const { pieces, precedence } = codeOf(operand);
  return precedence < needed ? ['(', ...pieces, ')'] : pieces;
}

export function binary(left: Operand, operator: string, right: Operand): Code {
  const precedence = precedenceOf(operator);
  const ofLeft = bindingAs(left, operator === '**' ? ATOM : precedence);
  return { pieces: [...ofLeft, ` ${operator} `, ...bindingAs(right, precedence + 1)], precedence };
}

export function prefixed(operator: string, operand: Operand): Code {
  return { pieces: [operator, ...bindingAs(operand, ATOM)], precedence: UNARY };
}

export function call(callee: string | ts.Node, ...operands: Operand[]): Code {
  const given = operands.flatMap((one, at) => [...(at > 0 ? [', '] : []), ...codeOf(one).pieces]);
  return { pieces: [callee, '(', ...given, ')'], precedence: ATOM };
}

/** Puts an expression in the place of another, in parentheses if that place needs them. */
export function replacing(node: ts.Node, operand: Operand): Change {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) {
    return { node, pieces: [node, ': ', ...codeOf(operand).pieces] };
  }
  // Parentheses around what is left of a sum are no longer needed.
  if (ts.isParenthesizedExpression(parent) && codeOf(operand).precedence === ATOM)
    return replacing(parent, operand);
  return { node, pieces: bindingAs(operand, precedenceNeededAt(node)) };
}

function precedenceNeededAt(node: ts.Node): number {
  const { parent } = node;
  if (ts.isBinaryExpression(parent) && !isAssignment(parent as ts.Node)) {
    const operator = operatorOf(parent);
    if (parent.right === node) return precedenceOf(operator) + 1;
    return operator === '**' ? ATOM : precedenceOf(operator);
  }
  if (ts.isConditionalExpression(parent) && parent.condition === node) return ASSIGNMENT + 1;
  const isAccessed = isAccess(parent) && parent.expression === node;
  return isAccessed || ts.isPrefixUnaryExpression(parent) ? ATOM : ASSIGNMENT;
}

/** The suggestion to put one expression in the place of another. */
export function rewrite(node: ts.Node, operand: Operand, cost: number, writes = 0): Suggestion {
  return { cost, writes, changes: [replacing(node, operand)] };
}

/** The same for any node, with no care for parentheses. */
export function retype(node: ts.Node, pieces: Piece[], cost: number, writes = 0): Suggestion {
  return { cost, writes, changes: [{ node, pieces }] };
}

export function exchange(first: ts.Node, second: ts.Node, cost: number): Suggestion {
  return { cost, writes: 0, changes: [replacing(first, second), replacing(second, first)] };
}

const textByNode = new WeakMap<ts.Node, string>();

/** A piece as the source has it. */
export function textOf(piece: Piece): string {
  if (typeof piece === 'string' || !('kind' in piece))
    return typeof piece === 'string' ? piece : '';
  if (!textByNode.has(piece)) textByNode.set(piece, piece.getText());
  return textByNode.get(piece)!;
}

export const isArithmetic = (node: ts.Node): node is ts.BinaryExpression =>
  precedenceOf(operatorOf(node)) >= precedenceOf('+');

/** The operands and operators of `a + b * c`, in the order in which they are written. */
export function flattened(node: ts.Node): ts.Node[] {
  return isArithmetic(node)
    ? [...flattened(node.left), node.operatorToken, ...flattened(node.right)]
    : [node];
}

export const spaced = (nodes: ts.Node[]): Piece[] =>
  nodes.flatMap((one, at) => (at > 0 ? [' ', one] : [one]));

/** The comparison that sorts numbers. */
export const INCREASING = '(a, b) => a - b';

/** The same suggestion, as one that mends a fault of language. */
export function asHabit(suggestion: Suggestion, id: string, data?: Habit['data']): Suggestion {
  return { ...suggestion, habit: { id, data } };
}

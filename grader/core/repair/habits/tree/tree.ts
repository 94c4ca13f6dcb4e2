import { distance } from 'fastest-levenshtein';
import { ts } from 'ts-morph';
import { groupBy } from '../../../common/group-by';
import type { Category, Reading } from '../../reading';
import {
  isAccess,
  isArithmetic,
  isAssignment,
  isNegation,
  operatorOf,
  textOf,
  withoutParentheses,
} from '../../syntax/code';
import { calleeOf, descendantsOf, isRead } from '../../syntax/scope';
import { isLoop } from '../../syntax/statements';
import type { Mend } from '../mend';

/** Finds one family of habits in a file that parses. */
export type TreeRule = (tree: Tree) => Iterable<Mend>;

export type Declared = ts.NamedDeclaration & { name: ts.Identifier };
export type FunctionNode = ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction;

// What the sandbox offers, and so needs no declaration.
const GLOBALS = new Set(
  `Math Number Array Object Boolean String BigInt Symbol Map Set WeakMap WeakSet JSON Date RegExp
  Error RangeError TypeError Promise Proxy Reflect Function ArrayBuffer DataView Infinity NaN undefined
  globalThis console performance structuredClone isNaN isFinite parseInt parseFloat arguments eval
  module exports require Float32Array Float64Array Int8Array Int16Array Int32Array Uint8Array
  Uint8ClampedArray Uint16Array Uint32Array BigInt64Array BigUint64Array`.split(/\s+/),
);
const LIST_MAKERS = /^(map|filter|slice|concat|fill|from|sort|toSorted|Array)$/;

/** A file's syntax tree, with what each name in it stands for. */
export class Tree {
  readonly nodes: ts.Node[];
  readonly declarations: Declared[];
  /** The names that are used, and that nothing declares where they stand. */
  readonly unbound: ts.Identifier[];
  private readonly byName: Map<string, Declared[]>;

  /** `isEntry` says that the file is the one whose exports are graded. */
  constructor(
    readonly file: ts.SourceFile,
    readonly reading: Reading,
    readonly isEntry: boolean,
  ) {
    this.nodes = descendantsOf(file).slice(1);
    this.declarations = this.nodes.filter(isDeclaration);
    this.byName = groupBy(this.declarations, ({ name }) => name.text);
    this.unbound = this.nodes
      .filter(isUse)
      .filter((name) => !GLOBALS.has(name.text) && !this.declarationOf(name));
  }

  declarationsNamed(name: string): Declared[] {
    return this.byName.get(name) ?? [];
  }

  /** The innermost declaration of a name, as seen from a node. */
  declarationOf(at: ts.Node, name: string = textOf(at)): Declared | undefined {
    const visible = this.declarationsNamed(name).filter((one) => contains(blockOf(one), at));
    return visible.sort((left, right) => blockOf(right).pos - blockOf(left).pos).at(0);
  }

  usesOf(declaration: Declared): ts.Identifier[] {
    const { text } = declaration.name;
    return this.nodes
      .filter(isUse)
      .filter((one) => one.text === text && this.declarationOf(one) === declaration);
  }

  /** The function that a name of the file's top level stands for. */
  functionNamed(name: string): FunctionNode | undefined {
    return functionOf(this.declarationsNamed(name).find((one) => blockOf(one) === this.file));
  }

  callsOf(declaration: Declared): ts.CallExpression[] {
    return this.usesOf(declaration).flatMap((use) =>
      ts.isCallExpression(use.parent) && use.parent.expression === use ? [use.parent] : [],
    );
  }

  /** What an expression certainly holds, if its form or its declaration says so. */
  categoryOf(expression: ts.Node, depth: number = 0): Category | undefined {
    const node = withoutParentheses(expression);
    const { parameters } = this.reading;
    const ofParameter = (name: string): Category | undefined =>
      Object.hasOwn(parameters, name) ? parameters[name] : undefined;
    if (ts.isArrayLiteralExpression(node)) return 'list';
    if (ts.isNewExpression(node))
      return textOf(node.expression).endsWith('Array') ? 'list' : undefined;
    if (ts.isCallExpression(node)) {
      if (/^(rng|Math\.\w+)$/.test(textOf(node.expression))) return 'number';
      const isOwn = ts.isIdentifier(node.expression) && this.declarationOf(node.expression);
      return !isOwn && LIST_MAKERS.test(calleeOf(node)) ? 'list' : undefined;
    }
    if (ts.isNumericLiteral(node) || isArithmetic(node) || isNegation(node)) return 'number';
    if (ts.isPropertyAccessExpression(node))
      return textOf(node.expression) === 'Math' ? undefined : ofParameter(node.name.text);
    const declaration = ts.isIdentifier(node) && depth < 5 ? this.declarationOf(node) : undefined;
    if (!declaration) return undefined;
    if (ts.isBindingElement(declaration))
      return ts.isParameter(declaration.parent.parent)
        ? ofParameter(declaration.name.text)
        : undefined;
    const { type, initializer } = declaration as ts.VariableDeclaration;
    if (type && ts.isArrayTypeNode(type) && !ts.isFunctionLike(declaration)) return 'list';
    return initializer && ts.isVariableDeclaration(declaration)
      ? this.categoryOf(initializer, depth + 1)
      : undefined;
  }
}

function isDeclaration(node: ts.Node): node is Declared {
  const isValueImport =
    (ts.isImportSpecifier(node) || ts.isImportClause(node) || ts.isNamespaceImport(node)) &&
    !ts.isTypeOnlyImportDeclaration(node);
  const declares =
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isBindingElement(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isFunctionExpression(node) ||
    ts.isClassLike(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isImportEqualsDeclaration(node) ||
    isValueImport;
  const { name } = node as ts.NamedDeclaration;
  return declares && !!name && ts.isIdentifier(name);
}

function isUse(node: ts.Node): node is ts.Identifier {
  const { parent } = node;
  return isRead(node) && !ts.isLabeledStatement(parent) && !ts.isBreakOrContinueStatement(parent);
}

export const contains = (outer: ts.Node, inner: ts.Node): boolean =>
  outer.pos <= inner.pos && inner.end <= outer.end;

/** The list that a variable is declared in, through any patterns. */
export function listOfDeclaration(declaration: ts.Node): ts.VariableDeclarationList | undefined {
  const root = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  return ts.isVariableDeclarationList(root.parent) ? root.parent : undefined;
}

/** The function or the file that a node is in. */
export const ownerOf = (node: ts.Node): ts.Node =>
  ts.findAncestor(node.parent, (one) => ts.isFunctionLike(one) || ts.isSourceFile(one))!;

/** Where a declared name can be used. A function's body counts as the function itself. */
export function blockOf(declaration: Declared): ts.Node {
  if (ts.isFunctionExpression(declaration)) return declaration;
  const list = listOfDeclaration(declaration);
  if (list && !(list.flags & ts.NodeFlags.BlockScoped)) return ownerOf(declaration);
  return ts.findAncestor(
    declaration.parent,
    (one) =>
      (ts.isBlock(one) && !ts.isFunctionLike(one.parent)) ||
      ts.isFunctionLike(one) ||
      ts.isSourceFile(one) ||
      ts.isCaseBlock(one) ||
      ts.isCatchClause(one) ||
      ts.isModuleBlock(one) ||
      isLoop(one),
  )!;
}

export function functionOf(declaration?: ts.Node): FunctionNode | undefined {
  const value =
    declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
  const isFunction =
    value &&
    (ts.isFunctionDeclaration(value) ||
      ts.isFunctionExpression(value) ||
      ts.isArrowFunction(value));
  return isFunction ? value : undefined;
}

/** Whether a name is given a value here, alone or in a pattern. */
export function isWritten(name: ts.Node): boolean {
  const { parent } = name;
  if (ts.isArrayLiteralExpression(parent)) return isWritten(parent);
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent))
    return parent.initializer === name;
  const isStep =
    (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) &&
    /^(\+\+|--)$/.test(ts.tokenToString(parent.operator)!);
  return isStep || (isAssignment(parent) && parent.left === name);
}

/** Whether a value is computed with or compared, as only a number is. */
export function isOperand(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return isOperand(parent);
  const isOfMath =
    ts.isCallExpression(parent) &&
    parent.expression !== node &&
    textOf(parent.expression).startsWith('Math.');
  return isOfMath || isNegation(parent) || /^([-+*/%^]=?|\*\*|[<>]=?)$/.test(operatorOf(parent));
}

/** An expression as it must be written before a dot, or beside an operator. */
export function asAtom(node: ts.Node): string {
  const isAtom =
    ts.isIdentifier(node) ||
    ts.isLiteralExpression(node) ||
    isAccess(node) ||
    ts.isCallExpression(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isArrayLiteralExpression(node);
  return isAtom ? textOf(node) : `(${textOf(node)})`;
}

/** The one name among these that a misspelt name may stand for. */
export function nameMeant(wrong: string, names: string[]): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replaceAll('_', '');
  for (const most of [0, 1, 2]) {
    // A short name is one letter away from too many others.
    const near = [...new Set(names)].filter(
      (name) =>
        name !== wrong && wrong.length >= 3 * most && distance(plain(name), plain(wrong)) <= most,
    );
    if (near.length > 0) return near.length === 1 ? near[0] : undefined;
  }
  return undefined;
}

import { ts } from 'ts-morph';
import { LOOP_TURN } from '../../compiler/program';
import {
  binary,
  call,
  type Change,
  isAssignment,
  isNegation,
  operatorOf,
  retype,
  rewrite,
  type Rule,
  textOf,
} from './code';
import { calleeOf, isRead } from './scope';

// Code that reads rightly as mathematics, R or Python, and does something else in JavaScript.

const trap = (suggest: Rule['suggest']): Rule => ({ isTrap: true, suggest });

/** `^` is a bitwise operation. Whoever writes it for a power does so throughout. */
const caret = trap(function* (node, scope) {
  if (operatorOf(node) !== '^') return;
  const carets = scope.nodes.filter((one): one is ts.BinaryExpression => operatorOf(one) === '^');
  yield { cost: 0, writes: 0, changes: asPower(node as ts.BinaryExpression) };
  if (carets.length > 1 && carets[0] === node)
    yield { cost: 0.1, writes: 0, changes: carets.flatMap(asPower) };
});

function asPower({ left, operatorToken, right }: ts.BinaryExpression): Change[] {
  let base: ts.Node = left;
  while (ts.isBinaryExpression(base)) base = base.right;
  const power = { node: operatorToken, pieces: ['**'] };
  if (!isNegation(base)) return [power];
  // JavaScript refuses `-x ** 2`.
  let exponent: ts.Node = right;
  while (ts.isBinaryExpression(exponent)) exponent = exponent.left;
  return [
    power,
    { node: base, pieces: ['-(', base.operand] },
    { node: exponent, pieces: [exponent, ')'] },
  ];
}

const assignments = trap(function* (node) {
  if (!ts.isBinaryExpression(node)) return;
  const { left, right, parent } = node;
  const operator = operatorOf(node);
  const isStatement = ts.isExpressionStatement(parent) || ts.isForStatement(parent);
  if (operator === '=' && !isStatement) yield retype(node.operatorToken, ['==='], 0.3);
  if (operator === '=' && /^[+-]/.test(right.getText())) {
    let first: ts.Node = right;
    while (ts.isBinaryExpression(first)) first = first.left;
    if (!ts.isPrefixUnaryExpression(first)) return;
    const joined = { node: node.operatorToken, pieces: [`${ts.tokenToString(first.operator)}=`] };
    yield {
      cost: 0.2,
      writes: 0,
      changes: [
        joined,
        {
          node: first,
          pieces: [first.operand.pos < first.operand.getStart() ? ' ' : '', first.operand],
        },
      ],
    };
  }
  // A result that is thrown away.
  if (ts.isExpressionStatement(parent) && !isAssignment(node as ts.Node)) {
    yield retype(node.operatorToken, [operator.startsWith('==') ? '=' : `${operator}=`], 0.3);
  }
  // `a < x < b` compares b with true or false.
  const isOrder = (one: ts.Node): one is ts.BinaryExpression => /^[<>]=?$/.test(operatorOf(one));
  if (isOrder(left) && isOrder(node))
    yield rewrite(node, binary(left, '&&', binary(left.right, operator, right)), 0);
});

const lists = trap(function* (node, scope) {
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const { expression, arguments: given } = node;
    const method = calleeOf(node);
    // Without a comparison, numbers are sorted as text.
    if (/^(sort|toSorted)$/.test(method))
      yield rewrite(node, call(expression, '(a, b) => a - b'), given.length > 0 ? 1.3 : 0.2);
    // Without a start, the first entry is taken as it is.
    if (method === 'reduce' && given.length === 1) {
      for (const start of ['0', '1']) yield rewrite(node, call(expression, given[0], start), 0.8);
    }
    // One value, or one row, goes into every place.
    if (method === 'fill' && given.length === 1 && !ts.isNumericLiteral(given[0])) {
      yield retype(node, ['Array.from(', expression.expression, ', () => ', given[0], ')'], 0.4);
    }
  }
  const isBare =
    (ts.isNewExpression(node) || ts.isCallExpression(node)) &&
    node.expression.getText() === 'Array';
  if (isBare) yield retype(node, [node, '.fill(0)'], 0.8);
  // A list that is changed in place is the caller's own.
  if (isRead(node) && scope.sortOf(node) === 'list' && !ts.isElementAccessExpression(node.parent)) {
    yield rewrite(node, `[...${node.text}]`, ts.isVariableDeclaration(node.parent) ? 0.6 : 2.2);
  }
  if (
    ts.isPropertyAccessExpression(node) &&
    scope.sortOf(node) === 'list' &&
    ts.isVariableDeclaration(node.parent)
  ) {
    yield retype(node, ['[...', node, ']'], 0.6);
  }
  if (ts.isForInStatement(node)) {
    const body = [{ compiled: `{${LOOP_TURN}();` }, node.statement, { compiled: '}' }];
    yield retype(node, ['for (', node.initializer, ' of ', node.expression, ') ', ...body], 0.3);
    yield retype(
      node,
      ['for (', node.initializer, ' of ', node.expression, '.keys()) ', ...body],
      0.4,
    );
  }
});

const values = trap(function* (node, scope) {
  if (isRead(node) && scope.sortOf(node) === 'function' && !ts.isCallExpression(node.parent)) {
    yield rewrite(node, call(node), 0.3);
    yield rewrite(node, call(node, 'rng'), 0.4);
  }
  if (
    ts.isVariableDeclaration(node) &&
    !node.initializer &&
    ts.isVariableStatement(node.parent.parent)
  ) {
    // Adding to a variable that has no value gives NaN.
    const isUpdated = (one: ts.Node): boolean =>
      isAssignment(one)
        ? operatorOf(one) !== '=' && textOf(one.left) === textOf(node.name)
        : ts.isPostfixUnaryExpression(one) && textOf(one.operand) === textOf(node.name);
    for (const start of scope.nodes.some(isUpdated) ? ['0', '1'] : [])
      yield retype(node, [node, ` = ${start}`], 0.8);
  }
  // A declaration inside a block hides the variable that was to be set.
  if (ts.isVariableStatement(node) && node.declarationList.declarations.length === 1) {
    const [{ name, initializer }] = node.declarationList.declarations;
    const hides = scope.variablesAt(node).some((outer) => outer.name === name.getText());
    if (hides && initializer) yield retype(node, [name, ' = ', initializer, ';'], 0.5);
  }
  const isLast =
    ts.isBlock(node.parent) &&
    ts.isFunctionLike(node.parent.parent) &&
    node.parent.statements.at(-1) === node;
  if (ts.isExpressionStatement(node) && (isLast || scope.sortOf(node.expression) === 'number')) {
    yield retype(node, ['return ', node], isLast ? 0.6 : 1.5);
  }
  // The body of the loop or test is the semicolon itself.
  if (ts.isEmptyStatement(node) && !ts.isBlock(node.parent) && ts.isBlock(node.parent.parent)) {
    const { statements } = node.parent.parent;
    const next = statements[statements.indexOf(node.parent as ts.Statement) + 1];
    if (next)
      yield {
        cost: 0.2,
        writes: 0,
        changes: [
          { node, pieces: [' ', next] },
          { node: next, pieces: [] },
        ],
      };
  }
});

export const LANGUAGE_TRAPS: Rule[] = [caret, assignments, lists, values];

import { ts } from 'ts-morph';
import {
  binary,
  exchange,
  type Family,
  isAccess,
  retype,
  rewrite,
  textOf,
} from '../../syntax/code';
import { calleeOf, descendantsOf, isRead } from '../../syntax/scope';
import { isSimple } from '../../syntax/statements';

/** Functions and fields that are taken for one another. */
const CONFUSED = [
  ['floor', 'ceil', 'round', 'trunc'],
  ['sin', 'cos', 'tan'],
  ['tan', 'atan', 'tanh'],
  ['sin', 'asin'],
  ['cos', 'acos'],
  ['log', 'log10', 'log2', 'log1p', 'exp'],
  ['exp', 'expm1'],
  ['sqrt', 'cbrt', 'abs'],
  ['min', 'max'],
  ['PI', 'E'],
  ['SQRT2', 'SQRT1_2'],
  ['push', 'unshift'],
  ['pop', 'shift'],
  ['some', 'every'],
  ['find', 'findIndex'],
  ['findIndex', 'findLastIndex'],
  ['slice', 'splice'],
];

// A student who means one of these seldom writes the commoner one in its place.
const SELDOM_MEANT = /^(cbrt|abs|log10|log2|log1p|expm1|tanh|asin|acos|atan|E|trunc|splice)$/;

/** One variable, function or field for another, or two of them exchanged. */
export const names: Family = {
  *suggest(node, scope) {
    if (ts.isPropertyAccessExpression(node)) {
      const { text } = node.name;
      const fields = Object.keys(scope.parameters);
      const isField =
        scope.categoryOf(node.expression) === 'object' && node.expression.getText() !== 'Math';
      const groups = isField ? [fields] : CONFUSED.filter((group) => group.includes(text));
      for (const other of new Set(groups.flat())) {
        const cost = isField ? 1.3 : SELDOM_MEANT.test(other) ? 2.6 : 0.9;
        if (other !== text) yield retype(node.name, [other], cost, isField ? 0 : 1);
      }
    }
    if (ts.isCallExpression(node) && calleeOf(node) === 'abs' && node.arguments.length === 1)
      yield rewrite(node, binary(node.arguments[0], '**', '2'), 1.8, 1);
    if (isRead(node) && node.text !== 'Math') {
      // A name that is declared nowhere is misspelt, and any category of variable may be meant.
      const category = scope.variableOf(node)?.category;
      for (const { name } of scope.variablesAt(node, category)) {
        if (name !== node.text) yield rewrite(node, name, category === 'function' ? 2 : 1.5);
      }
      if (scope.isNumber(node))
        for (const value of ['0', '1', '2']) yield rewrite(node, value, 3.2);
    }
    if (scope.isNumber(node) && (isAccess(node) || ts.isIdentifier(node))) {
      for (const term of scope.termsAt(node)) yield rewrite(node, term, 2.3);
    }
    if (ts.isElementAccessExpression(node) && ts.isElementAccessExpression(node.expression)) {
      yield exchange(node.expression.argumentExpression, node.argumentExpression, 1);
    }
    if (ts.isStatement(node) && isSimple(node)) {
      const read = descendantsOf(node).filter((one) => isRead(one) && scope.isNumber(one));
      for (const [at, one] of read.length <= MOST_PARTS ? read.entries() : []) {
        for (const other of read.slice(at + 1))
          if (textOf(one) !== textOf(other)) yield exchange(one, other, 1.5);
      }
    }
    const parts = partsOf(node);
    for (const [at, part] of parts.entries()) {
      for (const other of parts.slice(at + 1)) yield exchange(part, other, 1.4);
    }
  },
};

// A longer list is a table of data.
const MOST_PARTS = 6;

/** The arguments of a call, the entries of a list or pattern, or the values of an object. */
function partsOf(node: ts.Node): readonly ts.Node[] {
  const parts = ts.isCallExpression(node)
    ? node.arguments
    : ts.isArrayLiteralExpression(node) || ts.isArrayBindingPattern(node)
      ? node.elements
      : ts.isObjectLiteralExpression(node)
        ? node.properties.filter(ts.isPropertyAssignment).map(({ initializer }) => initializer)
        : [];
  return parts.length <= MOST_PARTS ? parts : [];
}

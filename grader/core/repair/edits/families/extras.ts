import { ts } from 'ts-morph';
import {
  binary,
  type Family,
  isAssignment,
  operatorOf,
  prefixed,
  rewrite,
  textOf,
} from '../../syntax/code';
import { descendantsOf } from '../../syntax/scope';

/** A term, a factor or a function that should not be there. */
export const extras: Family = {
  *suggest(node, scope) {
    if (ts.isBinaryExpression(node) && !isAssignment(node as ts.Node)) {
      const isTest =
        scope.categoryOf(node) === 'flag' && !/^(&&|\|\|?|\?\?|>>>?|&)$/.test(operatorOf(node));
      if (isTest) return;
      const costOf = (dropped: ts.Node): number =>
        1 + 0.1 * Math.min(10, descendantsOf(dropped).length);
      yield rewrite(node, node.left, costOf(node.right));
      yield rewrite(node, node.right, costOf(node.left));
      if (operatorOf(node) === '-')
        yield rewrite(node, prefixed('-', node.right), costOf(node.left) + 0.3);
      if (operatorOf(node) === '/')
        yield rewrite(node, binary('1', '/', node.right), costOf(node.left) + 0.8);
    }
    // Without its sign, −∞ only switches off the test that it is in.
    if (ts.isPrefixUnaryExpression(node))
      yield rewrite(node, node.operand, textOf(node.operand) === 'Infinity' ? 2.6 : 0.9);
    if (ts.isElementAccessExpression(node)) yield rewrite(node, node.argumentExpression, 2);
    if (ts.isConditionalExpression(node)) {
      for (const branch of [node.whenTrue, node.whenFalse]) yield rewrite(node, branch, 2.5);
    }
    if (ts.isCallExpression(node)) {
      for (const given of node.arguments)
        if (scope.isNumber(given)) yield rewrite(node, given, 1.2);
      const { expression } = node;
      if (ts.isPropertyAccessExpression(expression) && expression.expression.getText() !== 'Math') {
        yield rewrite(node, expression.expression, 1.8);
      }
    }
  },
};

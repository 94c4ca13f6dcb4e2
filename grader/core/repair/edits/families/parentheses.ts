import { ts } from 'ts-morph';
import {
  binary,
  call,
  type Family,
  flattened,
  isArithmetic,
  isNegation,
  operatorOf,
  type Piece,
  precedenceOf,
  prefixed,
  retype,
  rewrite,
  spaced,
  type Suggestion,
  textOf,
  withoutParentheses,
} from '../../syntax/code';
import { descendantsOf } from '../../syntax/scope';

/** An operation that reaches too far, or not far enough. */
export const parentheses: Family = {
  *suggest(node) {
    if (ts.isParenthesizedExpression(node) && isArithmetic(node.parent))
      yield retype(node, [node.expression], 1.3);
    if (
      isNegation(node) &&
      ts.isCallExpression(node.operand) &&
      node.operand.arguments.length === 1
    ) {
      const {
        expression,
        arguments: [given],
      } = node.operand;
      yield rewrite(node, call(expression, prefixed('-', given)), 1.4);
    }
    if (ts.isCallExpression(node) && node.arguments.length === 1) {
      const inner = withoutParentheses(node.arguments[0]);
      if (isNegation(inner))
        yield rewrite(node, prefixed('-', call(node.expression, inner.operand)), 1.4);
      const factors = flattened(inner);
      const isProduct = factors.every((one, at) => at % 2 === 0 || textOf(one) === '*');
      // The first of several factors belongs outside.
      if (isProduct && factors.length > 3) {
        const rest = { pieces: spaced(factors.slice(2)), precedence: precedenceOf('*') };
        yield rewrite(node, binary(factors[0], '*', call(node.expression, rest)), 1.3);
      }
      if (isArithmetic(inner)) {
        const each = binary(
          call(node.expression, inner.left),
          operatorOf(inner),
          call(node.expression, inner.right),
        );
        yield rewrite(node, each, 1.7, 1);
        yield rewrite(
          node,
          binary(call(node.expression, inner.left), operatorOf(inner), inner.right),
          1.2,
        );
        yield rewrite(
          node,
          binary(inner.left, operatorOf(inner), call(node.expression, inner.right)),
          1.3,
        );
      }
    }
    if (!isArithmetic(node) || isArithmetic(node.parent)) return;
    // A term that belongs before the last operation: `(a * x) % m + c`.
    const { left, right } = node;
    if (/^[+-]$/.test(operatorOf(node)) && isArithmetic(left) && /^[%/]$/.test(operatorOf(left))) {
      const sum = binary(left.left, operatorOf(node), right);
      yield rewrite(node, binary(sum, operatorOf(left), left.right), 1.5);
    }
    const items = flattened(node);
    for (let from = 0; from < items.length; from += 2) {
      for (let to = from + 2; to < items.length; to += 2) {
        const around = (inside: Piece[], cost: number): Suggestion =>
          retype(
            node,
            [
              ...spaced(items.slice(0, from)),
              from > 0 ? ' ' : '',
              ...inside,
              ...items.slice(to + 1).flatMap((one) => [' ', one]),
            ],
            cost,
          );
        const span = items.slice(from, to + 1);
        const isGrouped = descendantsOf(node).some(
          (one) => one.pos === span[0].pos && one.end === span.at(-1)!.end,
        );
        if (!isGrouped) yield around(['(', ...spaced(span), ')'], 1.1);
        const isProduct = span.every((one, at) => at % 2 === 0 || /^[*/]$/.test(textOf(one)));
        if (!isGrouped && isProduct)
          yield { ...around(['Math.sqrt(', ...spaced(span), ')'], 1.6), writes: 1 };
        // A function, or a parenthesis, that should reach further.
        for (const end of [0, span.length - 1]) {
          const opened = span[end];
          if (ts.isCallExpression(opened) && opened.arguments.length === 1) {
            yield around(
              [opened.expression, '(', ...spaced(span.with(end, opened.arguments[0])), ')'],
              1.3,
            );
          } else if (ts.isParenthesizedExpression(opened)) {
            yield around(['(', ...spaced(span.with(end, opened.expression)), ')'], 1.4);
          }
        }
      }
    }
  },
};

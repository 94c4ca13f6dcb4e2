import { ts } from 'ts-morph';
import {
  binary,
  call,
  isNegation,
  operatorOf,
  type Piece,
  precedenceOf,
  prefixed,
  retype,
  rewrite,
  type Rule,
  type Suggestion,
  textOf,
  withoutParentheses,
} from './code';
import { descendantsOf } from './scope';

// Slips in how far an operation reaches: its parentheses, or the steps that a value goes through.

const isArithmetic = (node: ts.Node): node is ts.BinaryExpression =>
  precedenceOf(operatorOf(node)) >= precedenceOf('+');

/** The operands and operators of `a + b * c`, in the order in which they are written. */
function flattened(node: ts.Node): ts.Node[] {
  return isArithmetic(node)
    ? [...flattened(node.left), node.operatorToken, ...flattened(node.right)]
    : [node];
}

const spaced = (nodes: ts.Node[]): Piece[] =>
  nodes.flatMap((one, at) => (at > 0 ? [' ', one] : [one]));

const parentheses: Rule = {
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

/** One `return` leaves out the last steps that another takes, as for a spare value that is not scaled. */
const skipped: Rule = {
  *suggest(node, scope) {
    if (!ts.isReturnStatement(node.parent) || !scope.isNumber(node)) return;
    const functionOf = (one: ts.Node): ts.Node | undefined =>
      ts.findAncestor(one, ts.isFunctionLike);
    for (const other of scope.nodes) {
      if (
        other === node ||
        !ts.isReturnStatement(other.parent ?? other) ||
        functionOf(other) !== functionOf(node)
      )
        continue;
      const items = flattened(other);
      const own = isArithmetic(node) ? ['(', node, ')'] : [node];
      for (let at = 1; at < items.length; at += 2) {
        yield retype(node, [...spaced(items.slice(0, at + 1)), ' ', ...own], 1.2, 1);
        yield retype(node, [...own, ' ', ...spaced(items.slice(at))], 1.2, 1);
      }
    }
  },
};

export const GROUPING_RULES: Rule[] = [parentheses, skipped];

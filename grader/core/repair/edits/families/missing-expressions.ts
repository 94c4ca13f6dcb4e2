import { ts } from 'ts-morph';
import {
  binary,
  call,
  type Family,
  isArithmetic,
  isNegation,
  operatorOf,
  retype,
  rewrite,
  textOf,
} from '../../syntax/code';
import { calleeOf, isParameter, type Scope, type Variable } from '../../syntax/scope';
import { isInLoopHead } from '../../syntax/statements';

/** A short expression that is left out whole: a discount, an indicator, a ratio of two densities. */
export const missingExpressions: Family = {
  *suggest(node, scope) {
    if (!scope.isNumber(node) || ts.isNumericLiteral(node) || !isWholeValue(node)) return;
    if (isInLoopHead(node)) return;
    const parameters = scope.termsAt(node).filter((term) => isParameter(term, scope));
    for (const [at, one] of parameters.entries()) {
      const halfSquare = binary(binary(one, '**', '2'), '/', '2');
      yield rewrite(node, binary(node, '-', halfSquare), 3.7, 3);
      for (const other of parameters.slice(at + 1)) {
        const decay = call('Math.exp', binary(`-${one}`, '*', other));
        yield rewrite(node, binary(decay, '*', node), 3.3, 4);
      }
    }
    // The indicator of an event, where a term is named.
    const draws = scope
      .variablesAt(node, 'number')
      .filter(({ declaration }) => scope.isRandom(declaration));
    for (const { name } of ts.isVariableDeclaration(node.parent) ? draws : []) {
      for (const test of parameters.flatMap((one) => [`${name} > ${one}`, `${name} < ${one}`]))
        yield retype(node, [`${test} ? `, node, ' : 0'], 3, 2);
    }
    const functions = scope
      .variablesAt(node, 'function')
      .filter(({ name }) => isParameter(name, scope));
    const unused = functions.filter(({ name }) => !callsOf(name, scope).length);
    const points = pointsAt(node, functions, scope);
    for (const one of points) {
      for (const other of points.filter((point) => point !== one)) {
        const ratio = binary(one, '/', other);
        yield rewrite(node, binary(binary(node, '*', one), '/', other), 3.1, 2);
        yield rewrite(node, binary(node, '+', call('Math.log', ratio)), 3.1, 3);
        for (const { name } of unused) {
          const difference = binary(call(name, one), '-', call(name, other));
          yield rewrite(node, binary(node, '+', difference), 3.1, 4);
          yield rewrite(node, binary(node, '*', call('Math.exp', difference)), 3.3, 5);
        }
      }
    }
    const isCompared = /^[<>]=?$/.test(operatorOf(node.parent));
    for (const { name } of isCompared ? [] : unused) {
      for (const point of points)
        for (const sign of ['+', '-'])
          yield rewrite(node, binary(node, sign, call(name, point)), 3.3, 2);
    }
  },
};

/** Whether this is all that a variable, a comparison or a call is given. */
function isWholeValue(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return isArithmetic(node);
  return !isArithmetic(parent) && !isNegation(parent) && !ts.isElementAccessExpression(parent);
}

const callsOf = (name: string, scope: Scope): ts.CallExpression[] =>
  scope.nodes.filter(ts.isCallExpression).filter((one) => calleeOf(one) === name);

/** The variables at which the exercise's functions are evaluated, such as a state and its proposal. */
function pointsAt(node: ts.Node, functions: Variable[], scope: Scope): string[] {
  const given = functions.flatMap(({ name }) =>
    callsOf(name, scope).flatMap((one) => one.arguments.map(textOf)),
  );
  return scope.termsAt(node).filter((term) => given.includes(term));
}

import { ts } from 'ts-morph';
import {
  type Change,
  type Family,
  replacing,
  rewrite,
  type Suggestion,
  textOf,
} from '../../syntax/code';
import { calleeOf, descendantsOf, isRead, type Scope, type Variable } from '../../syntax/scope';
import { breakBefore } from '../../syntax/statements';

const isUniform = (node: ts.Node): boolean =>
  ts.isCallExpression(node) && /^(rng|random)$/.test(calleeOf(node));

/** A uniform that is drawn too seldom or too often. */
export const uniforms: Family = {
  *suggest(node, scope) {
    const valueOf = (variable?: Variable): ts.Node | undefined => {
      const value =
        variable &&
        ts.isVariableDeclaration(variable.declaration) &&
        variable.declaration.initializer;
      return value && variable.category !== 'function' && scope.isRandom(value) ? value : undefined;
    };
    if (isRead(node) && scope.isNumber(node)) {
      const value = valueOf(scope.variableOf(node));
      // A later use is likelier to be the one that needed a number of its own.
      const isFirstUse = !scope.nodes.some(
        (one) =>
          isRead(one) &&
          one.text === node.text &&
          one.pos < node.pos &&
          one.pos > (value?.pos ?? 0),
      );
      // A loop that tests a draw of its own no longer tests the value that is kept.
      const isTested = ts.isWhileStatement(ts.findAncestor(node, ts.isStatement) ?? node);
      if (value) yield rewrite(node, value, isTested ? 2.2 : isFirstUse ? 1.2 : 1);
      yield rewrite(node, 'rng()', value ? 1.4 : 3.4);
    }
    if (ts.isCallExpression(node) && scope.isRandom(node)) {
      // A vector that was taken apart is put together again.
      for (const one of scope.nodes.filter(ts.isVariableDeclaration)) {
        const isSame =
          one.end < node.pos && one.initializer && textOf(one.initializer) === textOf(node);
        if (isSame && ts.isArrayBindingPattern(one.name))
          yield rewrite(node, textOf(one.name), 1.5);
      }
      for (const variable of scope.variablesAt(node)) {
        if (valueOf(variable)) yield rewrite(node, variable.name, isUniform(node) ? 1 : 1.5);
      }
    }
    if (ts.isBlock(node) && ts.isFunctionLike(node.parent)) yield* drawnOnce(node, scope);
  },
};

/** Draws one uniform at the top of a function, in the place of all that it draws. */
function* drawnOnce(body: ts.Block, scope: Scope): Iterable<Suggestion> {
  const draws = descendantsOf(body).filter(isUniform);
  if (
    draws.length === 0 ||
    scope.nodes.some((one) => ts.isIdentifier(one) && one.text === 'uniform')
  )
    return;
  const first = body.statements[0];
  const declaration: Change = {
    node: first,
    pieces: ['const uniform = rng();', breakBefore(first)],
    side: 'before',
  };
  const changes = draws.toReversed().map((draw) => replacing(draw, 'uniform'));
  yield { cost: 1.6, writes: 0, changes: [...changes, declaration] };
}

import { ts } from 'ts-morph';
import { groupBy } from '../../../common/group-by';
import { asHabit, type Change, type Family, replacing, textOf } from '../../syntax/code';
import { isParameter, type Scope } from '../../syntax/scope';

/** Lists that are indexed from 1, as in R and MATLAB: one of them, those that are given, or all. */
export const indicesFromOne: Family = {
  *suggest(node, scope) {
    if (!ts.isElementAccessExpression(node)) return;
    const accesses = scope.nodes.filter(ts.isElementAccessExpression);
    if (accesses[0] !== node) return;
    const lists = [...groupBy(accesses, listOf)].filter(
      ([, own]) =>
        own.some(({ argumentExpression }) => startsAtOne(argumentExpression, scope)) &&
        own.every(({ argumentExpression }) => textOf(argumentExpression) !== '0'),
    );
    const given = lists.filter(([name]) => isParameter(name, scope));
    for (const chosen of [...lists.map((one) => [one]), given, lists]) {
      const indices = chosen.flatMap(([, own]) => own.map((one) => one.argumentExpression));
      const changes = indices.sort((left, right) => left.pos - right.pos).map(lessOne);
      if (changes.length > 0) yield asHabit({ cost: 0.7, writes: 0, changes }, 'fromOne');
    }
  },
};

function listOf({ expression }: ts.ElementAccessExpression): string {
  return ts.isElementAccessExpression(expression) ? listOf(expression) : textOf(expression);
}

/** Whether an index is a number from 1 up, a counter that starts at one, or a length. */
function startsAtOne(index: ts.Node, scope: Scope): boolean {
  const declaration = ts.isIdentifier(index) && scope.variableOf(index)?.declaration;
  const start = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  return /^([12]|[\w.]+\.length)$/.test(textOf(start || index));
}

function lessOne(index: ts.Node): Change {
  if (ts.isNumericLiteral(index)) return replacing(index, String(Number(index.text) - 1));
  return { node: index, side: 'after', pieces: [' - 1'] };
}

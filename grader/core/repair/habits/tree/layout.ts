import { ts } from 'ts-morph';
import { isAssignment, textOf } from '../../syntax/code';
import { bodiesOf, isBlock, isLoop } from '../../syntax/statements';
import { after, instead, mend } from '../mend';
import type { TreeRule } from './tree';

/** Code whose lines and indentation say one thing, while its semicolons and braces say another. */
export const misleadingLayout: TreeRule = function* ({ nodes, file }) {
  const { text } = file;
  const columnOf = (node: ts.Node): number =>
    file.getLineAndCharacterOfPosition(node.getStart()).character;
  const isFirstOnLine = (node: ts.Node): boolean =>
    text.slice(node.pos, node.getStart()).includes('\n');
  const following = (node: ts.Node): readonly ts.Node[] =>
    isBlock(node.parent)
      ? node.parent.statements.slice(node.parent.statements.indexOf(node as ts.Statement) + 1)
      : [];
  for (const node of nodes) {
    // A line that starts with a bracket goes on from the line before.
    if (
      ts.isElementAccessExpression(node) &&
      isAssignment(node.parent) &&
      node.parent.left === node
    ) {
      const opener = node.getChildAt(1);
      if (isFirstOnLine(opener)) yield mend('semicolon', opener, [after(node.expression, ';')]);
    }
    const [next] = ts.isStatement(node) ? following(node) : [];
    if (
      ts.isReturnStatement(node) &&
      textOf(node) === 'return' &&
      next &&
      ts.isExpressionStatement(next)
    )
      yield mend('returnAlone', node, [after(node, ' ('), after(next.expression, ')')]);
    const hasBody = ts.isIfStatement(node) || (isLoop(node) && !ts.isDoStatement(node));
    const body = hasBody ? bodiesOf(node).at(-1)! : undefined;
    if (!body || !next) continue;
    if (
      ts.isEmptyStatement(body) &&
      (ts.isBlock(next) || (isFirstOnLine(next) && columnOf(next) > columnOf(node)))
    )
      yield mend('emptyBody', body, [instead(body, '')]);
    if (ts.isBlock(body) || !isFirstOnLine(body) || columnOf(body) <= columnOf(node)) continue;
    const outside = following(node).findIndex(
      (one) => isFirstOnLine(one) && columnOf(one) !== columnOf(body),
    );
    const last = (outside < 0 ? following(node) : following(node).slice(0, outside)).at(-1);
    if (last && isFirstOnLine(next))
      yield mend('block', node, [{ at: body.pos, text: ' {' }, after(last, ' }')]);
  }
};

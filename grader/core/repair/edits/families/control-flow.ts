import { ts } from 'ts-morph';
import { LOOP_TURN } from '../../../compiler/program';
import { type Family, type Piece, retype } from '../../syntax/code';
import { breakBefore, isBlock, statementsOf } from '../../syntax/statements';

/** The wrong kind of test or loop, or a statement that should not be there. */
export const controlFlow: Family = {
  *suggest(node) {
    const metered = (test: ts.Node): Piece[] => [
      'while (',
      { compiled: `${LOOP_TURN}(), ` },
      test,
      ')',
    ];
    if (ts.isIfStatement(node)) {
      const { expression, thenStatement, elseStatement } = node;
      if (!elseStatement) yield retype(node, [...metered(expression), ' ', thenStatement], 1.1, 1);
      else
        yield retype(
          node,
          ['if (', expression, ') ', thenStatement, breakBefore(node), elseStatement],
          2,
        );
      if (isBlock(node.parent)) {
        const earlier = node.parent.statements[node.parent.statements.indexOf(node) - 1];
        if (earlier && ts.isIfStatement(earlier)) yield retype(node, ['else ', node], 1.3);
      }
    }
    if (ts.isWhileStatement(node)) {
      yield retype(node, ['if (', node.expression, ') ', node.statement], 2.2, 1);
      if (isBlock(node.parent)) yield retype(node, [], 1.5);
      yield retype(node, ['do ', node.statement, ' ', ...metered(node.expression), ';'], 1.7);
    }
    if (ts.isDoStatement(node))
      yield retype(node, [...metered(node.expression), ' ', node.statement], 1.7);
    // A value is stored before the loop's own test has seen it.
    const loop = node.parent.parent;
    const isInBody = isBlock(node.parent) && !!loop;
    if (isInBody && (ts.isWhileStatement(loop) || ts.isDoStatement(loop))) {
      const isLater = node !== statementsOf(node.parent)[0];
      if (isLater && ts.isExpressionStatement(node))
        yield retype(node, ['if (', loop.expression, ') ', node], 1.6, 1);
    }
    if (ts.isBreakStatement(node)) yield retype(node, ['continue;'], 1.6);
    if (ts.isContinueStatement(node)) yield retype(node, ['break;'], 1.6);
    const isDroppable =
      ts.isExpressionStatement(node) ||
      ts.isBreakOrContinueStatement(node) ||
      ts.isIfStatement(node);
    if (isDroppable && isBlock(node.parent))
      yield retype(node, [], ts.isIfStatement(node) ? 2.2 : 1.7);
  },
};

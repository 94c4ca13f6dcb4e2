import { ts } from 'ts-morph';
import type { Family, Side, Suggestion } from '../../syntax/code';
import {
  beside,
  bodiesOf,
  isBlock,
  isExit,
  isLoop,
  isSimple,
  statementsOf,
} from '../../syntax/statements';

// A statement is seldom further than this from its place, in statements of its block.
const FURTHEST = 3;

/** A statement in the wrong block, or in the wrong order. */
export const misplacedStatements: Family = {
  *suggest(node) {
    const { parent } = node;
    if (!isBlock(parent) || !(isSimple(node) || ts.isIfStatement(node))) return;
    const moved = (anchor: ts.Node, side: Side, cost: number): Suggestion => ({
      cost: cost + (isSimple(node) ? 0 : 0.4),
      writes: 0,
      changes: [{ node, pieces: [] }, ...beside(anchor, side, [node])],
    });
    const at = parent.statements.indexOf(node as ts.Statement);
    for (const [index, other] of parent.statements.entries()) {
      const distance = Math.abs(index - at);
      if (distance === 0 || (distance > FURTHEST && ts.isBlock(parent))) continue;
      if (ts.isBlock(parent) && !isExit(index > at ? other : node))
        yield moved(other, index < at ? 'before' : 'after', 1.1 + 0.3 * distance);
      for (const inner of bodiesOf(other).map(statementsOf)) {
        if (inner.length === 0) continue;
        yield moved(inner[0], 'before', ts.isSourceFile(parent) ? 1.4 : index > at ? 0.9 : 1.8);
        if (!isExit(inner.at(-1)!)) yield moved(inner.at(-1)!, 'after', index > at ? 1.8 : 1.3);
      }
    }
    const owner = parent.parent;
    if (owner && (isLoop(owner) || ts.isIfStatement(owner) || ts.isFunctionDeclaration(owner))) {
      yield moved(owner, 'before', ts.isVariableStatement(node) ? 1.1 : 1.6);
      yield moved(owner, 'after', 1.3);
    }
  },
};

import { ts } from 'ts-morph';
import { type Family, flattened, isArithmetic, retype, spaced } from '../../syntax/code';

/** One `return` leaves out the last steps of another, as for a spare value that is not scaled. */
export const skippedSteps: Family = {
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

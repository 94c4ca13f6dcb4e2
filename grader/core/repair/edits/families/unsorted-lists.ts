import { ts } from 'ts-morph';
import { call, type Family, INCREASING, retype, rewrite } from '../../syntax/code';
import { calleeOf } from '../../syntax/scope';
import { beside } from '../../syntax/statements';

/** A list that is never sorted, or is sorted the wrong way. */
export const unsortedLists: Family = {
  *suggest(node, scope) {
    const { parent } = node;
    if (ts.isCallExpression(node) && /^(sort|toSorted)$/.test(calleeOf(node))) {
      yield rewrite(node, call(node.expression, INCREASING), 1.3);
      return;
    }
    const isKept =
      ts.isReturnStatement(parent) ||
      (ts.isVariableDeclaration(parent) && parent.initializer === node);
    // To sort a few values that are written out is a method of its own.
    const isWrittenOut =
      ts.isArrayLiteralExpression(node) && !node.elements.some(ts.isSpreadElement);
    if (isKept && scope.categoryOf(node) === 'list' && !isWrittenOut) {
      yield retype(node, [node, `.sort(${INCREASING})`], 1.6, 1);
    }
    const isBody = ts.isBlock(parent) && ts.isFunctionLike(parent.parent);
    if (!isBody || parent.statements[0] !== node) return;
    for (const { name, declaration } of scope.variablesAt(node, 'list')) {
      if (declaration.parent !== parent.parent) continue;
      const changes = beside(node, 'before', [`${name}.sort(${INCREASING});`]);
      yield { cost: 1.9, writes: 1, changes };
    }
  },
};

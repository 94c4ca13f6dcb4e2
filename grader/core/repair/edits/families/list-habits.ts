import { ts } from 'ts-morph';
import { LOOP_TURN } from '../../../compiler/program';
import {
  asHabit,
  call,
  type Family,
  INCREASING,
  isAccess,
  retype,
  rewrite,
  textOf,
} from '../../syntax/code';
import { calleeOf, isRead } from '../../syntax/scope';

/**
 * Lists that are used as in R or Python. Such code may also be meant as it stands, so only a repair
 * shows that it is a fault.
 */
export const listHabits: Family = {
  *suggest(node, scope) {
    if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
      const { expression, arguments: given } = node;
      const method = given.length === 1 && calleeOf(node);
      if (given.length === 0 && /^(sort|toSorted)$/.test(calleeOf(node)))
        yield asHabit(rewrite(node, call(expression, INCREASING), 0.2), 'sort');
      // Without a start, the first entry is taken as it is.
      for (const start of method === 'reduce' ? ['0', '1'] : []) {
        yield asHabit(rewrite(node, call(expression, given[0], start), 0.8), 'reduce', { start });
      }
      // One value, or one row, goes into every place.
      if (method === 'fill' && !ts.isNumericLiteral(given[0])) {
        const each = ['Array.from(', expression.expression, ', () => ', given[0], ')'];
        yield asHabit(retype(node, each, 0.4), 'fill');
      }
    }
    const isMade = ts.isNewExpression(node) || ts.isCallExpression(node);
    if (isMade && textOf(node.expression) === 'Array')
      yield asHabit(retype(node, [node, '.fill(0)'], 0.8), 'emptyPlaces');
    // A list that is changed in place is the caller's own.
    const isNamed = isRead(node) || ts.isPropertyAccessExpression(node);
    if (isNamed && scope.categoryOf(node) === 'list' && !isAccess(node.parent)) {
      const list = textOf(node);
      const cost = ts.isVariableDeclaration(node.parent) ? 0.6 : 2.2;
      yield asHabit(rewrite(node, `[...${list}]`, cost), 'sharedList', { name: list });
    }
    if (ts.isForInStatement(node)) {
      const body = [{ compiled: `{${LOOP_TURN}();` }, node.statement, { compiled: '}' }];
      const head = ['for (', node.initializer, ' of ', node.expression];
      yield asHabit(retype(node, [...head, ') ', ...body], 0.3), 'forIn');
      yield asHabit(retype(node, [...head, '.keys()) ', ...body], 0.4), 'forIn');
    }
  },
};

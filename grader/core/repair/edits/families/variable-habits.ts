import { ts } from 'ts-morph';
import {
  asHabit,
  call,
  type Change,
  type Family,
  isAssignment,
  operatorOf,
  retype,
  rewrite,
  textOf,
} from '../../syntax/code';
import { descendantsOf, isRead, type Scope } from '../../syntax/scope';

/** Variables that do not hold what they seem to. Only a repair shows that this is a fault. */
export const variableHabits: Family = {
  *suggest(node, scope) {
    const { parent } = node;
    if (isRead(node) && scope.categoryOf(node) === 'function' && !ts.isCallExpression(parent)) {
      for (const called of [call(node), call(node, 'rng')]) {
        const data = { wrong: node.text, right: called.pieces.map(textOf).join('') };
        yield asHabit(rewrite(node, called, 0.4), 'notCalled', data);
      }
    }
    if (
      ts.isVariableDeclaration(node) &&
      !node.initializer &&
      ts.isVariableStatement(parent.parent)
    ) {
      // Adding to a variable that has no value gives NaN.
      const name = textOf(node.name);
      const isUpdated = (one: ts.Node): boolean =>
        isAssignment(one)
          ? textOf(one.left) === name &&
            (operatorOf(one) !== '=' || descendantsOf(one.right).map(textOf).includes(name))
          : ts.isPostfixUnaryExpression(one) && textOf(one.operand) === name;
      for (const start of scope.nodes.some(isUpdated) ? ['0', '1'] : [])
        yield asHabit(retype(node, [node, ` = ${start}`], 0.8), 'noValue', { name });
      if (scope.categoryOf(node.name) === 'list')
        yield asHabit(retype(node, [node, ' = []'], 0.8), 'noValue', { name });
    }
    // A declaration inside a block hides the variable that was to be set.
    if (ts.isVariableStatement(node)) {
      const hiding = hidingStatements(scope);
      const undeclare = (one: ts.VariableStatement): Change => {
        const [{ name, initializer }] = one.declarationList.declarations;
        return { node: one, pieces: [name, ' = ', initializer!, ';'] };
      };
      const data = { name: textOf(node.declarationList.declarations[0].name) };
      const groups = [[node], ...(hiding.length > 1 && hiding[0] === node ? [hiding] : [])];
      for (const group of hiding.includes(node) ? groups : [])
        yield asHabit(
          { cost: 0.5, writes: 0, changes: group.map(undeclare) },
          'declaredAgain',
          data,
        );
    }
    // A result that is thrown away.
    const isAlone =
      ts.isExpressionStatement(parent) ||
      (ts.isForStatement(parent) && parent.incrementor === node);
    if (isAlone && ts.isBinaryExpression(node) && !isAssignment(node as ts.Node)) {
      const operator = operatorOf(node);
      const right = operator.startsWith('==') ? '=' : `${operator}=`;
      yield asHabit(retype(node.operatorToken, [right], 0.3), 'thrownAway', {
        wrong: operator,
        right,
      });
    }
    if (ts.isExpressionStatement(node) && !isAssignment(node.expression)) {
      const isValue = scope.categoryOf(node.expression) === 'number';
      if (isValue) yield asHabit(retype(node, ['return ', node], 1.5), 'noReturn');
    }
  },
};

function hidingStatements(scope: Scope): ts.VariableStatement[] {
  return scope.nodes.filter(ts.isVariableStatement).filter((statement) => {
    const [{ name, initializer }, another] = statement.declarationList.declarations;
    return (
      initializer &&
      !another &&
      scope.variablesAt(statement).some((outer) => outer.name === textOf(name))
    );
  });
}

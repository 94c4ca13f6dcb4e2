import { ts } from 'ts-morph';
import {
  binary,
  exchange,
  type Family,
  isAssignment,
  isNegation,
  operatorOf,
  prefixed,
  retype,
  rewrite,
} from '../../syntax/code';
import type { Scope } from '../../syntax/scope';

/** For each operator, those that may have been meant, with their costs. */
const MEANT: Record<string, Record<string, number>> = {
  '+': { '-': 1.1, '*': 1.6, '/': 3 },
  '-': { '+': 1, '*': 3, '/': 2.4 },
  '*': { '/': 1, '+': 1.8, '**': 1.6, '-': 3 },
  '/': { '*': 1, '-': 2.4, '%': 2, '+': 3, '**': 3 },
  '%': { '/': 2, '*': 3 },
  '**': { '*': 1.8, '/': 3 },
  '<': { '<=': 0.8, '>': 0.9, '>=': 1 },
  '<=': { '<': 0.8, '>': 0.9, '>=': 1 },
  '>': { '>=': 0.8, '<': 0.9, '<=': 1 },
  '>=': { '>': 0.8, '<': 0.9, '<=': 1 },
  '===': { '!==': 1.2, '<=': 2, '>=': 2, '<': 2.2, '>': 2.2 },
  '!==': { '===': 1.2, '<': 2, '>': 2, '<=': 2.2, '>=': 2.2 },
  '&&': { '||': 1 },
  '||': { '&&': 1, '??': 1 },
  '=': { '+=': 1.1, '*=': 1.1, '-=': 1.6, '/=': 2 },
  '+=': { '=': 1.1, '-=': 1.7, '*=': 1.1 },
  '-=': { '=': 1.6, '+=': 1, '/=': 2 },
  '*=': { '=': 1.2, '+=': 1.1, '/=': 1 },
  '/=': { '=': 2, '*=': 1, '-=': 2 },
  '>>': { '>>>': 1, '<<': 2 },
};

/** A wrong operator, or operands or branches the wrong way round. */
export const operators: Family = {
  *suggest(node, scope) {
    // Arithmetic on a list makes ever longer strings, whose cost no count of steps sees.
    if (ts.isBinaryExpression(node) && !isListAssignment(node, scope)) {
      const meant = MEANT[operatorOf(node).replace(/^([=!])=$/, '$1==')] ?? {};
      for (const [operator, cost] of Object.entries(meant)) {
        // `1 * x` only stands for taking the 1 away.
        const isIdle =
          operator === '*' && [node.left, node.right].some((side) => side.getText() === '1');
        if (!isIdle)
          yield retype(
            node.operatorToken,
            [operator],
            cost + (invertsNamedValue(node, scope) ? 0.4 : 0),
            1,
          );
      }
      if (operatorOf(node) === '*') {
        const { left, right } = node;
        const divided = isNegation(left)
          ? binary(prefixed('-', right), '/', left.operand)
          : binary(right, '/', left);
        yield rewrite(node, divided, 1.3, 1);
      }
      if (['-', '/', '**', '%'].includes(operatorOf(node))) {
        yield rewrite(node, binary(node.right, operatorOf(node), node.left), 1.2);
      }
    }
    if (ts.isConditionalExpression(node)) yield exchange(node.whenTrue, node.whenFalse, 1.1);
    if (isCondition(node)) yield rewrite(node, prefixed('!', node), 2, 1);
    const isPostfix = ts.isPostfixUnaryExpression(node);
    if (
      (isPostfix || ts.isPrefixUnaryExpression(node)) &&
      /^(\+\+|--)$/.test(ts.tokenToString(node.operator)!)
    ) {
      const sign = ts.tokenToString(node.operator)!;
      yield retype(node, [node.operand, sign === '++' ? '--' : '++'], 1.5);
      yield retype(node, isPostfix ? [sign, node.operand] : [node.operand, sign], 1.3);
    }
  },
};

/** Dividing by a ratio in place of multiplying hides that the ratio itself is upside down. */
function invertsNamedValue(node: ts.BinaryExpression, scope: Scope): boolean {
  const declaration = ts.isIdentifier(node.right) && scope.variableOf(node.right)?.declaration;
  const value =
    declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return operatorOf(value) === (/^[*/]$/.test(operatorOf(node)) ? '/' : '-');
}

function isListAssignment(node: ts.Node, scope: Scope): boolean {
  return isAssignment(node) && scope.categoryOf(node.left) === 'list';
}

function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  const isTest =
    ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent);
  return isTest && parent.expression === node;
}

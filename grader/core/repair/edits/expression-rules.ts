import { ts } from 'ts-morph';
import {
  binary,
  exchange,
  isAccess,
  isAssignment,
  isNegation,
  operatorOf,
  prefixed,
  retype,
  rewrite,
  type Rule,
} from './code';
import { descendantsOf, isRead, Scope } from './scope';

// Slips within one expression. Costs rank them as a teacher would: a wrong sign, operator or name
// before a missing term, and an edit that takes away before one that compensates by adding.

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

const operators: Rule = {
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
  return isAssignment(node) && scope.sortOf(node.left) === 'list';
}

function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  const isTest =
    ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent);
  return isTest && parent.expression === node;
}

/** Whether a whole number is where counts go wrong by one: not a factor, a power or a constant. */
function isCount({ parent }: ts.Node): boolean {
  const isConstant = ts.isVariableDeclaration(parent) && parent.parent.flags & ts.NodeFlags.Const;
  return !isConstant && !['*', '/', '**'].includes(operatorOf(parent));
}

// The quantile of a 95% interval, which students confuse with those of other levels.
export const QUANTILE = '1.96';

const constants: Rule = {
  *suggest(node, scope) {
    if (node.kind === ts.SyntaxKind.TrueKeyword) yield rewrite(node, 'false', 1);
    if (node.kind === ts.SyntaxKind.FalseKeyword) yield rewrite(node, 'true', 1);
    if (isNegation(node) && ts.isNumericLiteral(node.operand)) yield rewrite(node, '0', 1);
    if (!ts.isNumericLiteral(node)) return;
    const value = Number(node.text);
    const isWhole = Number.isInteger(value);
    const meant = new Map<number, number>();
    const consider = (cost: number, ...others: number[]): void => {
      for (const other of others) if (other !== value && !meant.has(other)) meant.set(other, cost);
    };
    if (isWhole) consider(isCount(node) ? 1.1 : 1.8, value + 1, value - 1);
    consider(1.7, 2 * value, value / 2, ...(value > 0 && value < 1 ? [1 - value] : []));
    consider(2.2, 0, 1, 2, 0.5, value * value);
    consider(3, 3, 4, 0.25, 10 * value, value / 10);
    for (const [other, cost] of meant)
      yield rewrite(node, String(Number(other.toPrecision(12))), other < 0 ? cost + 0.7 : cost);
    if (value > 0.04 && value < 4 && node.text !== QUANTILE)
      yield rewrite(node, QUANTILE, isWhole ? 2 : 0.6);
    if (value > 1) yield rewrite(node, binary('1', '/', node), 2.6, 1);
    for (const name of ['PI', 'E', 'SQRT2'] as const) {
      if (Math.abs(value / Math[name] - 1) < 0.01) yield rewrite(node, `Math.${name}`, 0.5);
    }
    if (value === 180) yield rewrite(node, 'Math.PI', 0.5);
    if (value === 360) yield rewrite(node, binary('2', '*', 'Math.PI'), 0.5);
    // A limit on a loop or a table may have no business there.
    if (value >= 5) yield rewrite(node, 'Infinity', 2.4);
    for (const term of scope.termsAt(node)) yield rewrite(node, term, 2.7);
  },
};

/** Functions and fields that are taken for one another. */
const CONFUSED = [
  ['floor', 'ceil', 'round', 'trunc'],
  ['sin', 'cos', 'tan'],
  ['tan', 'atan', 'tanh'],
  ['sin', 'asin'],
  ['cos', 'acos'],
  ['log', 'log10', 'log2', 'log1p', 'exp'],
  ['exp', 'expm1'],
  ['sqrt', 'cbrt', 'abs'],
  ['min', 'max'],
  ['PI', 'E'],
  ['SQRT2', 'SQRT1_2'],
  ['push', 'unshift'],
  ['pop', 'shift'],
  ['some', 'every'],
  ['find', 'findIndex'],
  ['findIndex', 'findLastIndex'],
  ['slice', 'splice'],
];

const names: Rule = {
  *suggest(node, scope) {
    if (ts.isPropertyAccessExpression(node)) {
      const { text } = node.name;
      const fields = Object.keys(scope.parameters);
      const isField =
        scope.sortOf(node.expression) === 'object' && node.expression.getText() !== 'Math';
      const groups = isField ? [fields] : CONFUSED.filter((group) => group.includes(text));
      for (const other of new Set(groups.flat())) {
        if (other !== text) yield retype(node.name, [other], isField ? 1.3 : 0.9, isField ? 0 : 1);
      }
    }
    if (isRead(node) && node.text !== 'Math') {
      // A name that is declared nowhere is misspelt, and any sort of variable may be meant.
      const sort = scope.variableOf(node)?.sort;
      for (const { name } of scope.variablesAt(node, sort)) {
        if (name !== node.text) yield rewrite(node, name, sort === 'function' ? 2 : 1.5);
      }
      if (scope.isNumber(node))
        for (const value of ['0', '1', '2']) yield rewrite(node, value, 3.2);
    }
    if (scope.isNumber(node) && (isAccess(node) || ts.isIdentifier(node))) {
      for (const term of scope.termsAt(node)) yield rewrite(node, term, 2.3);
    }
    if (ts.isElementAccessExpression(node) && ts.isElementAccessExpression(node.expression)) {
      yield exchange(node.expression.argumentExpression, node.argumentExpression, 1);
    }
    const parts = partsOf(node);
    for (const [at, part] of parts.entries()) {
      for (const other of parts.slice(at + 1)) yield exchange(part, other, 1.4);
    }
  },
};

// A longer list is a table of data.
const MOST_PARTS = 6;

/** The arguments of a call, the entries of a list or pattern, or the values of an object. */
function partsOf(node: ts.Node): readonly ts.Node[] {
  const parts = ts.isCallExpression(node)
    ? node.arguments
    : ts.isArrayLiteralExpression(node) || ts.isArrayBindingPattern(node)
      ? node.elements
      : ts.isObjectLiteralExpression(node)
        ? node.properties.filter(ts.isPropertyAssignment).map(({ initializer }) => initializer)
        : [];
  return parts.length <= MOST_PARTS ? parts : [];
}

const extras: Rule = {
  *suggest(node, scope) {
    if (ts.isBinaryExpression(node) && !isAssignment(node as ts.Node)) {
      const isTest =
        scope.sortOf(node) === 'flag' && !/^(&&|\|\|?|\?\?|>>>?|&)$/.test(operatorOf(node));
      if (isTest) return;
      const costOf = (dropped: ts.Node): number =>
        1 + 0.1 * Math.min(10, descendantsOf(dropped).length);
      yield rewrite(node, node.left, costOf(node.right));
      yield rewrite(node, node.right, costOf(node.left));
      if (operatorOf(node) === '-')
        yield rewrite(node, prefixed('-', node.right), costOf(node.left) + 0.3);
      if (operatorOf(node) === '/')
        yield rewrite(node, binary('1', '/', node.right), costOf(node.left) + 0.8);
    }
    if (ts.isPrefixUnaryExpression(node)) yield rewrite(node, node.operand, 0.9);
    if (ts.isElementAccessExpression(node)) yield rewrite(node, node.argumentExpression, 2);
    if (ts.isConditionalExpression(node)) {
      for (const branch of [node.whenTrue, node.whenFalse]) yield rewrite(node, branch, 2.5);
    }
    if (ts.isCallExpression(node)) {
      for (const given of node.arguments)
        if (scope.isNumber(given)) yield rewrite(node, given, 1.2);
      const { expression } = node;
      if (ts.isPropertyAccessExpression(expression) && expression.expression.getText() !== 'Math') {
        yield rewrite(node, expression.expression, 1.8);
      }
    }
  },
};

export const EXPRESSION_RULES: Rule[] = [operators, constants, names, extras];

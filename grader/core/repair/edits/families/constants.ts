import { ts } from 'ts-morph';
import { binary, type Family, isNegation, operatorOf, rewrite } from '../../syntax/code';

/** Whether a whole number is where counts go wrong by one: not a factor, a power or a constant. */
function isCount({ parent }: ts.Node): boolean {
  const isConstant = ts.isVariableDeclaration(parent) && parent.parent.flags & ts.NodeFlags.Const;
  return !isConstant && !['*', '/', '**'].includes(operatorOf(parent));
}

// The quantile of a 95% interval, which students confuse with those of other levels.
export const QUANTILE = '1.96';

/** A wrong number. */
export const constants: Family = {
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
    // A rate where a helper takes a mean, or the reverse.
    if (ts.isCallExpression(node.parent) && value > 0) consider(1.6, 1 / value);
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

import { logGamma } from '../math';

export interface ChiSquare {
  statistic: number;
  degrees: number;
}

/** P(χ² ≥ statistic). One minus jstat's CDF would be 0 below 10⁻¹⁶. */
export function chiSquareAbove({ statistic, degrees }: ChiSquare): number {
  return degrees === 0 ? 1 : gammaTails(degrees / 2, statistic / 2).above;
}

/** P(χ² ≤ statistic). */
export function chiSquareBelow({ statistic, degrees }: ChiSquare): number {
  return degrees === 0 ? 1 : gammaTails(degrees / 2, statistic / 2).below;
}

/** The regularised incomplete gamma functions. The smaller of the two is computed directly. */
function gammaTails(shape: number, x: number): { below: number; above: number } {
  if (x <= 0) return { below: 0, above: 1 };
  if (x === Infinity) return { below: 1, above: 0 };
  const front = Math.exp(shape * Math.log(x) - x - logGamma(shape));
  if (x < shape + 1) {
    let sum = 0;
    for (let term = 1 / shape, k = 1; term > Number.EPSILON * sum; term *= x / (shape + k++)) {
      sum += term;
    }
    return { below: front * sum, above: 1 - front * sum };
  }
  // Legendre's continued fraction, from the inside out. It needs a few times √shape terms.
  let fraction = 0;
  for (let k = Math.ceil(80 + 8 * Math.sqrt(shape)); k > 0; k--) {
    fraction = (k * (k - shape)) / (x + 2 * k + 1 - shape - fraction);
  }
  const above = front / (x + 1 - shape - fraction);
  return { below: 1 - above, above };
}

/** Pearson's statistic of counts against probabilities. */
export function goodnessOfFit(counts: ArrayLike<number>, chances: ArrayLike<number>): ChiSquare {
  let size = 0;
  for (let cell = 0; cell < counts.length; cell++) size += counts[cell];
  let statistic = 0;
  for (let cell = 0; cell < counts.length; cell++) {
    const expected = size * chances[cell];
    statistic += (counts[cell] - expected) ** 2 / expected;
  }
  return { statistic, degrees: counts.length - 1 };
}

/** Pearson's statistic of independence, for a table stored by rows. Empty lines are left out. */
export function contingency(table: ArrayLike<number>, width: number): ChiSquare {
  const rows = new Float64Array(table.length / width);
  const columns = new Float64Array(width);
  let size = 0;
  for (let cell = 0; cell < table.length; cell++) {
    rows[Math.floor(cell / width)] += table[cell];
    columns[cell % width] += table[cell];
    size += table[cell];
  }
  let statistic = 0;
  for (let cell = 0; cell < table.length; cell++) {
    const expected = (rows[Math.floor(cell / width)] * columns[cell % width]) / size;
    if (expected > 0) statistic += (table[cell] - expected) ** 2 / expected;
  }
  const freedom = (totals: Float64Array): number => Math.max(0, totals.filter(Boolean).length - 1);
  return { statistic, degrees: freedom(rows) * freedom(columns) };
}

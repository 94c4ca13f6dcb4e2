/**
 * P(D ≥ distance) for the Kolmogorov-Smirnov distance of `size` draws: Kolmogorov's limit, with
 * the finite-size correction of Vrbik (2018). For two samples, `size` is nm/(n + m).
 */
export function kolmogorovAbove(distance: number, size: number): number {
  const root = Math.sqrt(size);
  const scaled = root * distance;
  const x = scaled + 1 / (6 * root) + (scaled - 1) / (4 * size);
  // From here on one side's tail is all but the whole, and Maag and Dicaire's (1971) form of it
  // keeps its relative precision further out.
  if (x > 1.5) {
    const z = 2 * (scaled + 1 / (6 * root)) ** 2;
    return 2 * Math.exp(-z - (2 * z * z - 4 * z - 1) / (18 * size));
  }
  // The series converges slowly here, and its sum is within 10⁻¹² of 1.
  if (x < 0.2) return 1;
  let sum = 0;
  for (let k = 25; k >= 1; k--) sum = Math.exp(-2 * (k * x) ** 2) - sum;
  return Math.min(1, 2 * sum);
}

export interface LargestGap {
  distance: number;
  /** The gap is at this cell's upper edge, where the two CDFs have these values. */
  cell: number;
  seen: number;
  expected: number;
}

/**
 * The largest gap between two CDFs, at the edges of their cells. It is never more than the gap
 * over the whole line, so the p-value is conservative, on discrete laws too.
 */
export function largestGap(counts: ArrayLike<number>, weights: ArrayLike<number>): LargestGap {
  let size = 0;
  let total = 0;
  for (let cell = 0; cell < counts.length; cell++) {
    size += counts[cell];
    total += weights[cell];
  }
  let largest = { distance: 0, cell: 0, seen: 0, expected: 0 };
  for (let cell = 0, below = 0, weight = 0; cell < counts.length - 1; cell++) {
    below += counts[cell];
    weight += weights[cell];
    const distance = Math.abs(below / size - weight / total);
    if (distance > largest.distance) {
      largest = { distance, cell, seen: below / size, expected: weight / total };
    }
  }
  return largest;
}

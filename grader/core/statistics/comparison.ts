import { binomialAtLeast, binomialAtMost } from './binomial-tails';
import { bernsteinBound, twoSided } from './bounds';
import { type ChiSquare, contingency, goodnessOfFit } from './chi-square';
import { poolCells, totalByClass } from './pooling';
import { sum } from './sample';

/** Counts in cells, beside exact probabilities or the counts of another sample. */
export interface Comparison {
  counts: ArrayLike<number>;
  size: number;
  weights: ArrayLike<number>;
  /** The other sample's size. Absent if `weights` are probabilities. */
  otherSize?: number;
}

/** The size of a single sample that would be as precise as this comparison. */
export function effectiveSize({ size, otherSize }: Pick<Comparison, 'size' | 'otherSize'>): number {
  return otherSize === undefined ? size : (size * otherSize) / (size + otherSize);
}

/** Each cell's probability if nothing is wrong: exact, or estimated from both samples. */
function nullChances({ counts, size, weights, otherSize }: Comparison): ArrayLike<number> {
  if (otherSize === undefined) return weights;
  return Array.from(weights, (weight, cell) => (weight + counts[cell]) / (size + otherSize));
}

// The usual 5 is for p-values near 5%. Ours must hold near 10⁻¹².
const LEAST_EXPECTED = 50;

/** Pearson's statistic over at most `mostClasses` classes of neighbouring cells. */
export function pooledChiSquare(comparison: Comparison, mostClasses: number): ChiSquare {
  const share = Math.max(1 / mostClasses, LEAST_EXPECTED / effectiveSize(comparison));
  const classes = poolCells(nullChances(comparison), share);
  const counts = totalByClass(comparison.counts, classes);
  const weights = totalByClass(comparison.weights, classes);
  return comparison.otherSize === undefined
    ? goodnessOfFit(counts, weights)
    : contingency([...counts, ...weights], counts.length);
}

/** Compares the mean of a score given to each cell. `z` is the gap in standard errors. */
export function scoreTest(
  comparison: Comparison,
  scores: ArrayLike<number>,
): { z: number; pValue: number } {
  const { counts, size, weights } = comparison;
  const chances = nullChances(comparison);
  const total = sum(weights);
  let gap = 0;
  let mean = 0;
  let variance = 0;
  let reach = 0;
  for (let cell = 0; cell < scores.length; cell++) {
    gap += scores[cell] * (counts[cell] / size - weights[cell] / total);
    mean += scores[cell] * chances[cell];
  }
  for (let cell = 0; cell < scores.length; cell++) {
    variance += chances[cell] * (scores[cell] - mean) ** 2;
    reach = Math.max(reach, Math.abs(scores[cell] - mean));
  }
  // A score that is the same wherever the law lives tests nothing but rounding.
  if (variance < 1e-12) return { z: 0, pValue: 1 };
  const n = effectiveSize(comparison);
  return { z: gap * Math.sqrt(n / variance), pValue: bernsteinBound(n * gap, n * variance, reach) };
}

// A correct sampler that works in single precision may put this much extra mass at an end.
const ROUNDING_MASS = 1e-7;

/** Two-sided binomial p-value of `count` draws in a region of the given weight. */
export function regionTest({ size, otherSize }: Comparison, count: number, weight: number): number {
  if (otherSize === undefined) {
    const above = binomialAtLeast(count, size, weight + ROUNDING_MASS);
    return twoSided(binomialAtMost(count, size, weight), above);
  }
  // Given how many draws of both samples fell there, each is ours with this probability.
  const both = count + weight;
  const share = size / (size + otherSize);
  return twoSided(binomialAtMost(count, both, share), binomialAtLeast(count, both, share));
}

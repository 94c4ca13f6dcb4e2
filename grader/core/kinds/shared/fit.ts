import jStat from 'jstat';
import { mostSurprising } from '../../statistics/bounds';
import { type Counts, type Grid, TAIL_LEVELS, type Target } from '../../statistics/cells/target';
import { chiSquareAbove } from '../../statistics/chi-square';
import {
  type Comparison,
  effectiveSize,
  pooledChiSquare,
  regionTest,
  scoreTest,
} from '../../statistics/comparison';
import { kolmogorovAbove, largestGap } from '../../statistics/kolmogorov';
import { classCount } from '../../statistics/pooling';
import { sum } from '../../statistics/sample';
import type { Check, Subtest } from '../check';

/** The checks that say the draws fall in the wrong places, whatever their order. */
export const FIT_CHECKS = [
  'support',
  'ks',
  'reference',
  'chi-square',
  'moments',
  'tails',
  'edges',
  'atoms',
  'joint',
  'stratified',
];

type ViewTest = (comparison: Comparison, edges: number[]) => Subtest[];

/** How far counts are from a target, by each test that has something to say about it. */
export function measureFit(counts: Counts, target: Target): Check[] {
  return [
    overViews(target.sampleSize === undefined ? 'ks' : 'reference', ksTest, counts, target),
    overViews('chi-square', chiSquareTests, counts, target),
    overViews('moments', momentTests, counts, target),
    overViews('tails', tailTests, counts, target),
    asCheck('joint', jointTests(counts, target), counts),
  ].flat();
}

/** The two-sample Kolmogorov-Smirnov test alone, for when the exact law does the rest. */
export function measureAgainstReference(counts: Counts, target: Target): Check[] {
  return overViews('reference', ksTest, counts, target);
}

/** The Kolmogorov-Smirnov test alone, which is all that a few dozen draws can bear. */
export function measureDistance(counts: Counts, target: Target): Check[] {
  return overViews('ks', ksTest, counts, target);
}

export function comparisonOf(counts: Counts, target: Target, view: number): Comparison {
  const weights = target.viewWeights[view];
  return { counts: counts.views[view], size: counts.size, weights, otherSize: target.sampleSize };
}

function overViews(id: string, test: ViewTest, counts: Counts, target: Target): Check[] {
  const isScalar = target.views.length === 1 && target.views[0].axis.kind === 'coordinate';
  const tests = target.views.flatMap(({ edges }, view) =>
    test(comparisonOf(counts, target, view), edges).map((one) => ({
      ...one,
      data: { ...one.data, view, isScalar },
    })),
  );
  return asCheck(id, tests, counts);
}

function asCheck(id: string, tests: Subtest[], { size }: Counts): Check[] {
  const worst = mostSurprising(tests);
  return worst ? [{ id, criterion: 'law', sampleSize: size, ...worst }] : [];
}

const ksTest: ViewTest = (comparison, edges) => {
  const { distance, cell, seen, expected } = largestGap(comparison.counts, comparison.weights);
  const pValue = kolmogorovAbove(distance, effectiveSize(comparison));
  return [{ statistic: distance, pValue, data: { at: edges[cell], seen, expected } }];
};

// Wide classes see a broad error best, and the narrowest see a gap or a spike.
const CLASS_COUNTS = [32, Infinity];

const chiSquareTests: ViewTest = (comparison) =>
  CLASS_COUNTS.map((classes) => pooledChiSquare(comparison, classes))
    .filter(({ degrees }, index, all) => degrees > (all[index - 1]?.degrees ?? 0))
    .map((fit) => ({ statistic: fit.statistic, pValue: chiSquareAbove(fit), data: { ...fit } }));

const FEATURES = ['centre', 'spread', 'skew', 'tails'] as const;
// Scores stop growing at 3.3σ, which keeps Bernstein's bound close to the normal approximation.
const SCORE_CLIP = 5e-4;
const scoresByWeights = new WeakMap<object, number[][]>();

/** Hermite polynomials of each cell's normal score: moments that exist for every law. */
function hermiteScores(weights: ArrayLike<number>): number[][] {
  const total = sum(weights);
  let below = 0;
  const z = Array.from(weights, (weight) => {
    const middle = ((below += weight) - weight / 2) / total;
    return jStat.normal.inv(Math.min(1 - SCORE_CLIP, Math.max(SCORE_CLIP, middle)), 0, 1);
  });
  return [z, z.map((x) => x * x), z.map((x) => x ** 3 - 3 * x), z.map((x) => x ** 4 - 6 * x * x)];
}

const momentTests: ViewTest = (comparison) => {
  const scores = scoresByWeights.get(comparison.weights) ?? hermiteScores(comparison.weights);
  scoresByWeights.set(comparison.weights, scores);
  return FEATURES.map((feature, index) => {
    const { z, pValue } = scoreTest(comparison, scores[index]);
    return { statistic: z, pValue, data: { feature, tooHigh: z > 0, errors: Math.abs(z) } };
  });
};

// Past this share a region is no tail, and the other tests see it better.
const WIDEST_TAIL = 0.1;

const tailTests: ViewTest = (comparison, edges) => {
  const { counts, weights, size } = comparison;
  const total = sum(weights);
  return (['left', 'right'] as const).flatMap((side) => {
    const tests: Subtest[] = [];
    let count = 0;
    let weight = 0;
    let levels = TAIL_LEVELS;
    for (let step = 0; step < edges.length && levels.length > 0; step++) {
      const cell = side === 'left' ? step : edges.length - step;
      count += counts[cell];
      weight += weights[cell];
      if (weight > WIDEST_TAIL * total) break;
      const unreached = levels.filter((level) => weight < 0.9 * level * total);
      if (step > 0 && unreached.length === levels.length) continue;
      levels = unreached;
      const at = edges[side === 'left' ? cell : cell - 1];
      const data = { side, at, seen: count, expected: (size * weight) / total };
      tests.push({ statistic: count, pValue: regionTest(comparison, count, weight), data });
    }
    return tests;
  });
};

function jointTests(counts: Counts, target: Target): Subtest[] {
  return target.grids.flatMap((grid, index) => {
    const comparison = {
      counts: counts.grids[index],
      size: counts.size,
      weights: target.gridWeights[index],
      otherSize: target.sampleSize,
    };
    const data = { coordinates: grid.views.map((view) => view + 1) };
    const fit = pooledChiSquare(comparison, Infinity);
    const cells = { statistic: fit.statistic, pValue: chiSquareAbove(fit), data };
    if (grid.views.length > 2) return [cells];
    const { z, pValue } = scoreTest(comparison, productScores(grid));
    return [cells, { statistic: z, pValue, data }];
  });
}

/** Rank correlation, as a score for each cell of a pair's grid. */
function productScores({ classes }: Grid): number[] {
  const [rows, columns] = classes.map(classCount);
  return Array.from(
    { length: rows * columns },
    (_, cell) =>
      (Math.floor(cell / columns) - (rows - 1) / 2) * ((cell % columns) - (columns - 1) / 2),
  );
}

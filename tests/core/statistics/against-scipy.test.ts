import { trialMeanPValue } from '../../../grader/core/kinds/rejection/checks';
import { measureFit } from '../../../grader/core/kinds/shared/fit';
import { binomialAtLeast, binomialAtMost } from '../../../grader/core/statistics/binomial-tails';
import { countInto, emptyCounts } from '../../../grader/core/statistics/cells/count';
import { exactTarget } from '../../../grader/core/statistics/cells/exact-target';
import {
  chiSquareAbove,
  chiSquareBelow,
  contingency,
  goodnessOfFit,
} from '../../../grader/core/statistics/chi-square';
import { kolmogorovAbove, largestGap } from '../../../grader/core/statistics/kolmogorov';
import { exponential } from '../../../grader/core/statistics/laws';
import scipy from '../../fixtures/statistics.json';

// Every expected value is SciPy's: see tests/fixtures/statistics.py.

// Exact formulas, less what the logarithm of a factorial of a million loses.
const EXACT = 1e-7;
// The KS p-value is a corrected limit, where SciPy's kstwo is the finite-size law.
const KS_LIMIT = 0.001;

const expectClose = (seen, expected, tolerance) =>
  expect(Math.abs(seen / expected - 1)).toBeLessThan(tolerance);

test('both tails of chi-square match scipy.stats.chi2, down to 1e-40', () => {
  for (const row of scipy.chiSquare) {
    expectClose(chiSquareAbove(row), row.above, EXACT);
    expectClose(chiSquareBelow(row), row.below, EXACT);
  }
});

test('the KS p-value matches scipy.stats.kstwo, down to 1e-12', () => {
  for (const { distance, size, pValue } of scipy.kolmogorov) {
    expectClose(kolmogorovAbove(distance, size), pValue, KS_LIMIT);
  }
});

test('both binomial tails match scipy.stats.binom, down to 1e-12', () => {
  for (const { k, n, p, atMost, atLeast } of scipy.binomial) {
    expectClose(binomialAtMost(k, n, p), atMost, EXACT);
    expectClose(binomialAtLeast(k, n, p), atLeast, EXACT);
  }
});

test('the trial count test matches scipy.stats.nbinom', () => {
  for (const { trials, draws, c, pValue } of scipy.trials) {
    expectClose(trialMeanPValue(trials, draws, { c }), pValue, EXACT);
  }
});

test("Pearson's tests match scipy.stats.chisquare and chi2_contingency", () => {
  const pairs = [
    ...scipy.fits.map((row) => [goodnessOfFit(row.counts, row.chances), row]),
    ...scipy.tables.map((row) => [contingency(row.counts, row.width), row]),
  ];
  for (const [ours, { statistic, pValue }] of pairs) {
    expectClose(ours.statistic, statistic, EXACT);
    expectClose(chiSquareAbove(ours), pValue, EXACT);
  }
});

test('the two-sample test matches scipy.stats.ks_2samp', () => {
  for (const { counts, others, distance, pValue } of scipy.twoSamples) {
    const gap = largestGap(counts, others);
    expectClose(gap.distance, distance, EXACT);
    expectClose(kolmogorovAbove(gap.distance, 12000), pValue, KS_LIMIT);
  }
});

test("the distance on cells is at most a cell's weight under that of scipy.stats.kstest", () => {
  const target = exactTarget(exponential(1), [1]);
  for (const { values, distance, pValue } of scipy.oneSample) {
    const counts = emptyCounts(target);
    countInto(counts, target, {
      count: values.length,
      dimension: 1,
      values: Float64Array.from(values),
    });
    const ks = measureFit(counts, target).find(({ id }) => id === 'ks');
    expect(ks.statistic).toBeLessThanOrEqual(distance);
    expect(ks.statistic).toBeGreaterThan(distance - 1 / 1024);
    expect(ks.pValue).toBeGreaterThanOrEqual(pValue * (1 - KS_LIMIT));
    expectClose(kolmogorovAbove(distance, values.length), pValue, KS_LIMIT);
  }
});

import { normalCdf } from '../../math';
import type { EstimateBatch } from '../../sandbox/task';
import { binomialAtLeast, binomialAtMost } from '../../statistics/binomial-tails';
import { twoSided } from '../../statistics/bounds';
import { summarise } from '../../statistics/sample';
import type { Check } from '../check';
import { columnsOf } from './batch';
import { doubtAbout, negligible, OVERFLOW, type Truth } from './truth';

// An interval fails only if it is worse than a fixed standard, and worse than the reference's too.

/** Leaves 5% in the two tails together. */
export const NORMAL_QUANTILE = 1.959964;
/** Textbook intervals cover 95% only in the limit: from few terms, or skewed ones, about 93%. */
export const COVERAGE = { least: 0.92, nominal: 0.95, most: 0.965 };
/**
 * The root mean square of the half-width, over 1.96 sd. An unbiased estimate of the variance gives 1
 * however it covers. Using 2 for 1.96 gives 1.02; a 90% interval 0.84; a 99% one 1.31.
 */
export const WIDTH = { least: 0.96, most: 1.1 };
// More replicates than these make a reading steadier, but count as no more evidence. So the line
// between passing and failing stays where it is under --thorough.
const MOST_COUNTED = { answer: 10_000, reference: 4000 };

/** How the intervals of many replicates behave. */
export interface IntervalSummary {
  /** The number of replicates that the figures count for. */
  size: number;
  /** The share that hold the true value. */
  coverage: number;
  /** Absent if the estimates do not vary. */
  width?: {
    /** As in `WIDTH`, with the standard error of its log. */
    ratio: number;
    logError: number;
    /** The half-width's standard deviation, over its mean. */
    unsteadiness: number;
    /** The share that hold the mean of the estimates, in which bias plays no part. */
    coverage: number;
  };
}

/** Undefined if an interval is malformed, which `verify` reports. */
export function referenceIntervals(
  batch: EstimateBatch,
  truth: Truth,
): IntervalSummary | undefined {
  if (shapeCheck(batch, truth).violated) return undefined;
  return summariseIntervals(batch, truth, MOST_COUNTED.reference);
}

export function intervalChecks(
  batch: EstimateBatch,
  truth: Truth,
  reference?: IntervalSummary,
): Check[] {
  const shape = shapeCheck(batch, truth);
  if (shape.violated) return [shape];
  const seen = summariseIntervals(batch, truth, MOST_COUNTED.answer);
  return [shape, coverageCheck(seen, reference), ...widthChecks(seen, reference)];
}

export function shapeCheck(batch: EstimateBatch, truth: Truth): Check {
  const { estimates, lows, highs } = columnsOf(batch);
  const slack = negligible(truth);
  const row = estimates.findIndex(
    (value, at) =>
      !(lows[at] - slack <= value && value <= highs[at] + slack && highs[at] - lows[at] < OVERFLOW),
  );
  const data = { value: estimates[row], low: lows[row], high: highs[row] };
  return { id: 'interval-shape', criterion: 'interval', violated: row >= 0, data };
}

function summariseIntervals(
  batch: EstimateBatch,
  truth: Truth,
  mostCounted: number,
): IntervalSummary {
  const { estimates, lows, highs } = columnsOf(batch);
  const slack = negligible(truth);
  const shareNear = (target: number, distance: number): number =>
    lows.filter((low, at) => low - distance <= target && target <= highs[at] + distance).length /
    batch.count;
  const size = Math.min(batch.count, mostCounted);
  // An honest interval may be narrower than the doubt about the value, and need only meet that.
  const coverage = shareNear(truth.value, slack + doubtAbout(truth));
  const spread = summarise(estimates);
  if (spread.sd <= slack) return { size, coverage };

  const halfWidths = highs.map((high, at) => (high - lows[at]) / 2);
  const squares = summarise(halfWidths.map((half) => half * half));
  const isEmpty = squares.mean === 0;
  const squaresError = isEmpty ? 0 : squares.sd / (2 * squares.mean * Math.sqrt(batch.count));
  const halves = summarise(halfWidths);
  const width = {
    ratio: Math.sqrt(squares.mean) / (NORMAL_QUANTILE * spread.sd),
    logError: Math.hypot(spread.logSdError, squaresError) * Math.sqrt(batch.count / size),
    unsteadiness: isEmpty ? 0 : halves.sd / halves.mean,
    coverage: shareNear(spread.mean, slack),
  };
  return { size, coverage, width };
}

/** The p-value of a share of `size` intervals, if each covers with this chance or more. */
export function coversLess(share: number, size: number, chance: number): number {
  return binomialAtMost(Math.round(share * size), size, chance);
}

function coversMore(share: number, size: number, chance: number): number {
  return binomialAtLeast(Math.round(share * size), size, chance);
}

function coverageCheck(seen: IntervalSummary, reference?: IntervalSummary): Check {
  const { coverage, size } = seen;
  const pValue = Math.max(
    coversLess(coverage, size, COVERAGE.least),
    reference ? missesMore(seen, reference) : 0,
  );
  const data = { share: coverage };
  return { id: 'coverage', criterion: 'interval', statistic: coverage, pValue, data };
}

/** If both cover alike, the misses fall to each by its size. The binomial law overstates the tail. */
function missesMore(seen: IntervalSummary, reference: IntervalSummary): number {
  const missesOf = ({ coverage, size }: IntervalSummary): number =>
    Math.round((1 - coverage) * size);
  const all = missesOf(seen) + missesOf(reference);
  return binomialAtLeast(missesOf(seen), all, seen.size / (seen.size + reference.size));
}

/** The widest that surely passes. Where counts are small, widths vary, and exact intervals are wider. */
export function widestRatio(reference?: IntervalSummary): number {
  return Math.max(WIDTH.most, 1 + (reference?.width?.unsteadiness ?? 0));
}

/**
 * An interval is the wrong width only if its size and its coverage both say so: one from Student's
 * law on a few batches is wider, yet honest.
 */
function widthChecks({ width, size }: IntervalSummary, reference?: IntervalSummary): Check[] {
  if (!width) return [];
  const { ratio, logError, coverage } = width;
  const errorsAbove = (standard: number, error = 0): number =>
    Math.log(ratio / standard) / Math.hypot(logError, error);
  const theirs = reference?.width;
  const aboveTheirs = theirs?.ratio ? errorsAbove(theirs.ratio, theirs.logError) : undefined;
  const narrow = Math.max(
    normalCdf(errorsAbove(WIDTH.least)),
    coversLess(coverage, size, COVERAGE.nominal),
    normalCdf(aboveTheirs ?? -Infinity),
  );
  const wide = Math.max(
    normalCdf(-errorsAbove(widestRatio(reference))),
    coversMore(coverage, size, COVERAGE.most),
    normalCdf(-(aboveTheirs ?? Infinity)),
  );
  // A screening batch cannot show a tenth too narrow beyond the margins, but can show it to be narrow.
  const strictPValue = Math.min(
    normalCdf(errorsAbove(1)),
    Math.max(
      normalCdf(-errorsAbove(widestRatio(reference))),
      coversMore(coverage, size, COVERAGE.nominal),
    ),
  );
  const data = { ratio, tooNarrow: ratio < 1, share: coverage };
  const pValue = twoSided(narrow, wide);
  return [{ id: 'width', criterion: 'interval', statistic: ratio, pValue, strictPValue, data }];
}

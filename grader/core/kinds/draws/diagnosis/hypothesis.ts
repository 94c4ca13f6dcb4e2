import { largestGap } from '../../../statistics/kolmogorov';
import { sum } from '../../../statistics/sample';
import type { Check } from '../../check';
import { PLAUSIBLE, strataFit } from '../../shared/agreement';
import { measureFit } from '../../shared/fit';
import type { Cdf, Expectation, Marginal } from './marginal';

/** Values counted between edges. A hypothesis is a CDF, which gives each cell its chance. */
export interface Cells {
  edges: number[];
  counts: ArrayLike<number>;
  stratified: boolean;
}

// No cell is impossible, so that one draw past a fitted boundary does not refute the fit.
const LEAST_CHANCE = 1e-6;
// Kolmogorov's distance times √n is above this once in 10⁷ samples. It saves the other tests.
const PLAINLY_FAR = 3;
// A hypothesis that only just passes, where the right law only just fails, explains nothing.
const MOST_LEFT_UNEXPLAINED = 0.25;

export function chancesOf({ edges }: Cells, cdf: Cdf): number[] {
  const below = [0, ...edges.map(cdf), 1];
  return below.slice(1).map((upTo, cell) => Math.max(LEAST_CHANCE, upTo - below[cell]));
}

export function measureCells(cells: Cells, chances: number[], sampleSize?: number): Check[] {
  return measureFit(
    { size: sum(cells.counts), views: [Float64Array.from(cells.counts)], grids: [] },
    {
      views: [{ axis: { kind: 'coordinate', index: 0 }, edges: cells.edges }],
      viewWeights: [chances.map((chance) => chance * (sampleSize ?? 1))],
      grids: [],
      gridWeights: [],
      sampleSize,
    },
  );
}

export function cellsFit(cells: Cells, cdf: Cdf, { sampleSize }: Expectation): boolean {
  const chances = chancesOf(cells, cdf);
  const size = sum(cells.counts);
  // A law at parameters out of its range may give anything.
  if (!(Math.abs(sum(chances) - 1) < 1e-3)) return false;
  if (cells.stratified) return strataFit(cells.counts, chances, size);
  const noise = Math.sqrt(1 / size + 1 / (sampleSize ?? Infinity));
  if (largestGap(cells.counts, chances).distance > PLAINLY_FAR * noise) return false;
  // A CDF drawn straight between the reference's edges is too rough for tests of single cells.
  const isRough = ({ id }: Check): boolean => !!sampleSize && ['tails', 'chi-square'].includes(id);
  return measureCells(cells, chances, sampleSize).every(
    (check) => isRough(check) || check.pValue! >= PLAUSIBLE,
  );
}

/** Least for the likeliest CDF: the deviance, or for stratified draws the largest gap. */
export function misfitOf({ cells: [cells] }: Marginal, cdf: Cdf): number {
  const size = sum(cells.counts);
  const chances = chancesOf(cells, cdf);
  if (cells.stratified) return largestGap(cells.counts, chances).distance || Infinity;
  const terms = chances.map((chance, cell) => {
    const count = cells.counts[cell];
    const expected = size * chance;
    return 2 * ((count && count * Math.log(count / expected)) - count + expected);
  });
  const deviance = sum(terms);
  return Number.isNaN(deviance) ? Infinity : deviance;
}

/** Whether the values follow this CDF, and where they fail the right law, follow it far better. */
export function explains(marginal: Marginal, cdf: Cdf): boolean {
  const { cells, expected } = marginal;
  if (!cells.every((some) => cellsFit(some, cdf, expected))) return false;
  if (!marginal.fails || expected.sampleSize || cells[0].stratified) return true;
  const excess = (one: Cdf): number => misfitOf(marginal, one) - cells[0].edges.length;
  return excess(cdf) <= MOST_LEFT_UNEXPLAINED * excess(expected.cdf);
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;
// They narrow the interval 100,000 times, which is finer than stratified draws can see.
const STEPS = 24;

/** Golden-section search for the least cost between two bounds. */
export function minimise(cost: (x: number) => number, low: number, high: number): number {
  let best = low + GOLDEN * (high - low);
  let least = cost(best);
  for (let step = 0; step < STEPS; step++) {
    const other = low + high - best;
    const value = cost(other);
    const worse = value < least ? best : other;
    if (value < least) [best, least] = [other, value];
    if (worse < best) low = worse;
    else high = worse;
  }
  return best;
}

import type { Params } from '../../../common/exercise';
import { countInto, emptyCounts } from '../../../statistics/cells/count';
import { moderatePoints, type Points } from '../../../statistics/cells/points';
import { frameOf } from '../../../statistics/cells/sample-target';
import type { Target } from '../../../statistics/cells/target';
import { isScalarLaw, type Law, type ScalarLaw } from '../../../statistics/laws/law';
import { column, countUpTo, sum } from '../../../statistics/sample';
import { type CpuLimiter, type LawFile, lawsAt } from '../../case-laws';
import type { LawKey } from '../../key';
import { failureOf } from '../../observation';
import { FIT_CHECKS } from '../../shared/fit';
import type { SamplerObservation } from '../examine-draws';
import { type Cells, cellsFit } from './hypothesis';
import { type PreciseCounts, preciseCountsOf } from './mistakes';

/** The draws or the candidates of one case, beside the law that they should follow. */
export interface Sample {
  on: SamplerObservation;
  /** Without those that are not finite. */
  points: Points;
  fails: boolean;
  key: LawKey;
  law?: Law;
  precise?: PreciseCounts;
  /** The same law at other parameters. It may throw. */
  lawAt(params: Params): Law | undefined;
  /** Bounds a search over such parameters. */
  withinCpuLimit: CpuLimiter;
}

// Fewer say nothing of a law's shape.
const LEAST_POINTS = 1000;

export function drawSamples(observations: SamplerObservation[], lawFile: LawFile): Sample[] {
  return observations.flatMap((on) => {
    const fails = !!failureOf(on, ...FIT_CHECKS);
    return ifLarge({
      on,
      points: moderatePoints(on.draws.first),
      fails,
      key: on.key.draws,
      law: on.draws.law,
      precise: fails && !failureOf(on, 'support') ? preciseCountsOf(on.draws) : undefined,
      lawAt: (params) => lawsAt(lawFile, on.case, params).law,
      withinCpuLimit: lawFile.withinCpuLimit,
    });
  });
}

export const ifLarge = (sample: Sample): Sample[] =>
  sample.points.count >= LEAST_POINTS ? [sample] : [];

/** One coordinate of a sample, ready to be tested against any CDF. */
export interface Marginal {
  sample: Sample;
  on: SamplerObservation;
  /** Counted from 0. Absent for a scalar draw. */
  coordinate?: number;
  values: Float64Array;
  /** The first values, in increasing order. */
  sorted: Float64Array;
  least: number;
  most: number;
  /** Cells that suit the values' own law, after the precise counts if there are any. */
  cells: Cells[];
  expected: Expectation;
  /** Whether these cells are enough to refute the right law. If not they can confirm no other. */
  fails: boolean;
}

const PILOT = 10_000;
const CELLS = 48;

export function marginalOf(sample: Sample, coordinate: number): Marginal {
  const { count, dimension } = sample.points;
  const values = column(sample.points.values, dimension, coordinate);
  const sorted = values.slice(0, PILOT).sort();
  const frame = frameOf({ count: sorted.length, dimension: 1, values: sorted }, CELLS, false);
  const counts = emptyCounts(frame);
  countInto(counts, frame, { count, dimension: 1, values });
  const own = { edges: frame.views[0].edges, counts: counts.views[0], stratified: false };
  const cells = sample.precise ? [sample.precise, own] : [own];
  const expected = expectationOf(sample, coordinate);
  let least = Infinity;
  let most = -Infinity;
  for (let row = 0; row < count; row++) {
    if (values[row] < least) least = values[row];
    if (values[row] > most) most = values[row];
  }
  return {
    ...{ sample, on: sample.on, values, sorted, least, most, cells, expected },
    coordinate: dimension > 1 ? coordinate : undefined,
    fails: sample.fails && !cells.every((some) => cellsFit(some, expected.cdf, expected)),
  };
}

export function countBetween({ values }: Marginal, low: number, high: number): number {
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    if (values[row] >= low && values[row] <= high) count++;
  }
  return count;
}

/** How near two values must be to count as one. It spans the narrow cell around an atom. */
export function tolerance({ expected }: Marginal, value: number): number {
  return 1e-5 * (expected.quantile(0.9) - expected.quantile(0.1)) + 1e-9 * (1 + Math.abs(value));
}

export type Cdf = (x: number) => number;

/** What one coordinate should follow, from the exact law or else from the reference's draws. */
export interface Expectation {
  cdf: Cdf;
  /** To within a cell. */
  quantile(level: number): number;
  mean: number;
  sd: number;
  /** The values that have a probability of their own. */
  atoms: number[];
  isDiscrete: boolean;
  law?: ScalarLaw;
  /** Present if it rests on this many of the reference's draws. */
  sampleSize?: number;
}

// A cell this much narrower than the values or the law's range holds a single value.
const ATOM_WIDTH = 1e-5;
// Less than this is left outside the atoms of a discrete law, in its unlisted tails.
const LEFT_OVER = 0.01;

export function expectationOf({ law, key }: Sample, coordinate: number): Expectation {
  const exact = law && isScalarLaw(law) && key.exact ? law : undefined;
  const target: Target = exact ? key.exact! : key.reference;
  const { edges } = target.views[coordinate];
  const total = sum(target.viewWeights[coordinate]);
  const chances = target.viewWeights[coordinate].map((weight) => weight / total);
  let running = 0;
  const below = chances.map((chance) => (running += chance));

  const range = edges[edges.length - 1] - edges[0];
  const ends = (cell: number): number[] => [
    edges[cell - 1] ?? edges[0],
    edges[cell] ?? edges.at(-1),
  ];
  const isAtom = (cell: number): boolean => {
    const width = edges[cell] - edges[cell - 1];
    return edges.length === 2
      ? cell === 1
      : width < ATOM_WIDTH * Math.min(range, 1 + Math.abs(edges[cell]));
  };
  const middles = chances.map((_, cell) => {
    const [from, to] = ends(cell);
    if (exact && !exact.density) return to;
    if (exact && chances[cell] < OUTER && !isAtom(cell)) return centreOfMass(exact, from, to);
    const middle = (from + to) / 2;
    return isAtom(cell) ? Number(middle.toFixed(10)) : middle;
  });
  const atomCells = chances.flatMap((chance, cell) => (chance > 0 && isAtom(cell) ? [cell] : []));
  const mean = sum(chances.map((chance, cell) => chance * middles[cell]));
  return {
    cdf: exact ? (x) => exact.cdf(x) : interpolated(edges, below),
    quantile: (level) => middles[below.findIndex((upTo) => upTo >= level)] ?? middles.at(-1),
    mean,
    sd: Math.sqrt(sum(chances.map((chance, cell) => chance * (middles[cell] - mean) ** 2))),
    atoms: exact
      ? (exact.atoms ?? []).map(({ value }) => value)
      : atomCells.map((at) => middles[at]),
    isDiscrete: exact
      ? !exact.density
      : sum(atomCells.map((cell) => chances[cell])) > 1 - LEFT_OVER,
    law: exact,
    sampleSize: target.sampleSize,
  };
}

// Cells lighter than this are far out and wide, and their mass is not in their middle.
const OUTER = 9e-4;

/** By Simpson's rule on the CDF. */
function centreOfMass(law: ScalarLaw, from: number, to: number): number {
  const [start, middle, end] = [from, (from + to) / 2, to].map((x) => law.cdf(x));
  return to - ((to - from) * (1 + 4 * ((middle - start) / (end - start) || 0))) / 6;
}

/** Straight between edges. What lies beyond the outer ones is put just outside them. */
function interpolated(edges: number[], below: number[]): Cdf {
  return (x) => {
    const reached = countUpTo(edges, x);
    if (reached === 0 || reached === edges.length) return reached === 0 ? 0 : 1;
    const share = (x - edges[reached - 1]) / (edges[reached] - edges[reached - 1]);
    return below[reached - 1] + share * (below[reached] - below[reached - 1]);
  };
}

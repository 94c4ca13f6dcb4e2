import type { Target } from '../../cells/target';
import { isScalarLaw, type ScalarLaw } from '../../laws/law';
import { countUpTo } from '../../statistics/sorted';
import { sum } from '../../statistics/summary';
import type { Sample } from './sample';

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

// A cell this much narrower than the values or the law's range is the fence around one value.
const FENCE = 1e-5;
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
  const isFence = (cell: number): boolean => {
    const width = edges[cell] - edges[cell - 1];
    return edges.length === 2
      ? cell === 1
      : width < FENCE * Math.min(range, 1 + Math.abs(edges[cell]));
  };
  const middles = chances.map((_, cell) => {
    const [from, to] = ends(cell);
    if (exact && !exact.density) return to;
    if (exact && chances[cell] < OUTER && !isFence(cell)) return centreOfMass(exact, from, to);
    const middle = (from + to) / 2;
    return isFence(cell) ? Number(middle.toFixed(10)) : middle;
  });
  const fenced = chances.flatMap((chance, cell) => (chance > 0 && isFence(cell) ? [cell] : []));
  const mean = sum(chances.map((chance, cell) => chance * middles[cell]));
  return {
    cdf: exact ? (x) => exact.cdf(x) : interpolated(edges, below),
    quantile: (level) => middles[below.findIndex((upTo) => upTo >= level)] ?? middles.at(-1),
    mean,
    sd: Math.sqrt(sum(chances.map((chance, cell) => chance * (middles[cell] - mean) ** 2))),
    atoms: exact ? (exact.atoms ?? []).map(({ value }) => value) : fenced.map((at) => middles[at]),
    isDiscrete: exact ? !exact.density : sum(fenced.map((cell) => chances[cell])) > 1 - LEFT_OVER,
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

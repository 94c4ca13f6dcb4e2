import type { Points } from '../../../statistics/cells/points';
import { type Atom, isScalarLaw, type Law } from '../../../statistics/laws/law';
import { countUpTo, quantileOf } from '../../../statistics/sample';
import type { LawKey } from '../../key';
import { clamp, type Range } from './picture';

/** What one number of a draw should look like: from the exact law, or from the reference's draws. */
export interface ExpectedMarginal {
  exact: boolean;
  discrete: boolean;
  atoms: readonly Atom[];
  bulk: Range;
  cdf(x: number): number;
  quantile(p: number): number;
  density?(x: number): number;
}

// Ten draws in a usual batch.
const VISIBLE_MASS = 1e-4;

export function expectedMarginal(
  law: Law | undefined,
  key: LawKey,
  coordinate = 0,
): ExpectedMarginal {
  const scalar = law && isScalarLaw(law) ? law : undefined;
  const target = (scalar && key.exact) ?? key.reference;
  const { edges } = target.views[coordinate];
  const shares = cumulativeShares(target.viewWeights[coordinate]);
  const byCell = scalar ? new Map<number, Atom>() : atomsByCell(edges, shares);
  const atoms = scalar ? (scalar.atoms ?? []) : [...byCell.values()];
  // Tail cells are too light to tell whether their value is repeated.
  const discrete = scalar
    ? !scalar.density
    : atoms.length > 0 && edges.length - 2 * atoms.length < 15 + atoms.length;

  function cdf(x: number): number {
    if (scalar) return scalar.cdf(x);
    const cell = countUpTo(edges, x);
    if (cell === 0) return 0;
    if (cell === edges.length) return shares[cell - 1];
    if (byCell.has(cell)) return shares[cell];
    const along = (x - edges[cell - 1]) / (edges[cell] - edges[cell - 1]);
    return shares[cell - 1] + along * (shares[cell] - shares[cell - 1]);
  }

  function quantile(p: number): number {
    const cell = clamp(countUpTo(shares, p), 0, edges.length - 1);
    if (discrete && scalar) return edges[cell];
    if (discrete) return (atoms.find(({ value }) => cdf(value) > p) ?? atoms.at(-1))!.value;
    const atom = byCell.get(cell) ?? atoms.find(({ value }) => value === edges[cell]);
    if (cell === 0 || atom) return atom?.value ?? edges[0];
    const along = (p - shares[cell - 1]) / (shares[cell] - shares[cell - 1]);
    return edges[cell - 1] + clamp(along || 0, 0, 1) * (edges[cell] - edges[cell - 1]);
  }

  const bulk = discrete ? valuesInView(quantile) : bulkOf(quantile);
  return {
    exact: scalar !== undefined,
    discrete,
    atoms,
    bulk: scalar && !discrete ? reachingEnds(bulk, scalar) : bulk,
    quantile,
    cdf,
    density: scalar?.density?.bind(scalar),
  };
}

/** Every value that a batch is likely to hold, short of a heavy tail. */
function valuesInView(quantile: (p: number) => number): Range {
  const low = quantile(0.02);
  const high = quantile(0.98);
  const reach = Math.max(20, high - low);
  const near = (far: number, end: number): number => (Math.abs(far - end) <= reach ? far : end);
  return { low: near(quantile(VISIBLE_MASS), low), high: near(quantile(1 - VISIBLE_MASS), high) };
}

/** Takes in the ends of the support where they are near. */
function reachingEnds(bulk: Range, support: Range): Range {
  const near = (bulk.high - bulk.low) / 3;
  return {
    low: bulk.low - support.low < near ? support.low : bulk.low,
    high: support.high - bulk.high < near ? support.high : bulk.high,
  };
}

/** The atoms by cell: each value that the reference repeats has a narrow cell of its own. */
function atomsByCell(edges: number[], shares: Float64Array): Map<number, Atom> {
  const reach = (p: number): number => edges[Math.min(edges.length - 1, countUpTo(shares, p))];
  const narrow = Math.max(3e-6 * (reach(0.91) - reach(0.09)), 3e-12);
  const atoms = new Map<number, Atom>();
  for (let cell = 1; cell < edges.length; cell++) {
    const width = edges[cell] - edges[cell - 1];
    const middle = (edges[cell] + edges[cell - 1]) / 2;
    const probability = shares[cell] - shares[cell - 1];
    if (width <= narrow + 3e-12 * Math.abs(middle) && probability >= VISIBLE_MASS / 2)
      atoms.set(cell, { value: Number(middle.toPrecision(12)), probability });
  }
  return atoms;
}

// Enough to place quantiles to about 1%, and sorted in a fraction of a millisecond.
const SORTED_DRAWS = 2048;

/** The first finite values of one coordinate, in increasing order. */
export function sortedSample({ values, count, dimension }: Points, index = 0): Float64Array {
  const sample = new Float64Array(Math.min(count, SORTED_DRAWS));
  let size = 0;
  for (let draw = 0; draw < count && size < sample.length; draw++) {
    const value = values[draw * dimension + index];
    if (Number.isFinite(value)) sample[size++] = value;
  }
  return sample.subarray(0, size).sort();
}

export function scalars(values: ArrayLike<number>): Points {
  return { values: new Float64Array(values), count: values.length, dimension: 1 };
}

/** Running totals, as shares of the grand total. */
export function cumulativeShares(weights: ArrayLike<number>): Float64Array {
  const totals = new Float64Array(weights.length);
  let total = 0;
  for (let cell = 0; cell < weights.length; cell++) totals[cell] = total += weights[cell];
  for (let cell = 0; cell < weights.length; cell++) totals[cell] /= total;
  return totals;
}

// Keeps 93% of a Cauchy law in view, and all but 0.3% of an exponential one.
const QUARTILE_WIDTHS = 4;

/** Where nearly all the mass lies, short of heavy tails that would squeeze the rest into a spike. */
export function bulkOf(quantile: (p: number) => number): Range {
  const first = quantile(0.25);
  const third = quantile(0.75);
  const reach = third > first ? QUARTILE_WIDTHS * (third - first) : Infinity;
  return {
    low: Math.max(quantile(0.001), Math.min(first - reach, quantile(0.1))),
    high: Math.min(quantile(0.999), Math.max(third + reach, quantile(0.9))),
  };
}

// The law keeps at least a fifth of the picture when the draws spread further to one side.
const LAW_WIDTHS = 4;

/** A window on the law that also shows the draws, however far off they are. */
export function windowOver(law: Range, sorted: Float64Array): Range {
  if (sorted.length === 0) return law;
  const draws = bulkOf((p) => quantileOf(sorted, p));
  const both = { low: Math.min(law.low, draws.low), high: Math.max(law.high, draws.high) };
  const reach = LAW_WIDTHS * (law.high - law.low);
  const low = Math.max(both.low, law.low - reach);
  const high = Math.min(both.high, law.high + reach);
  const seen = countUpTo(sorted, high) - countUpTo(sorted, low);
  return seen >= sorted.length / 4 ? { low, high } : both;
}

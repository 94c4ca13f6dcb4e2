import type { DrawKey, LawKey } from '../keys/key';
import { type Atom, isScalarLaw, type Law } from '../laws/law';
import type { Points } from '../sandbox/task';
import { countUpTo } from '../statistics/sorted';
import { clamp, type Range } from './plot';
import { bulkOf, cumulativeShares } from './sample';

/** What one number of a draw should look like: from the exact law, or from the reference's draws. */
export interface Margin {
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

export function marginOf(law: Law | undefined, key: LawKey, coordinate = 0): Margin {
  const scalar = law && isScalarLaw(law) ? law : undefined;
  const target = (scalar && key.exact) ?? key.reference;
  const { edges } = target.views[coordinate];
  const shares = cumulativeShares(target.viewWeights[coordinate]);
  const fenced = scalar ? new Map<number, Atom>() : fencedAtoms(edges, shares);
  const atoms = scalar ? (scalar.atoms ?? []) : [...fenced.values()];
  // Tail cells are too light to tell whether their value is repeated.
  const discrete = scalar
    ? !scalar.density
    : atoms.length > 0 && edges.length - 2 * atoms.length < 15 + atoms.length;

  function cdf(x: number): number {
    if (scalar) return scalar.cdf(x);
    const cell = countUpTo(edges, x);
    if (cell === 0) return 0;
    if (cell === edges.length) return shares[cell - 1];
    if (fenced.has(cell)) return shares[cell];
    const along = (x - edges[cell - 1]) / (edges[cell] - edges[cell - 1]);
    return shares[cell - 1] + along * (shares[cell] - shares[cell - 1]);
  }

  function quantile(p: number): number {
    const cell = clamp(countUpTo(shares, p), 0, edges.length - 1);
    if (discrete && scalar) return edges[cell];
    if (discrete) return (atoms.find(({ value }) => cdf(value) > p) ?? atoms.at(-1))!.value;
    const atom = fenced.get(cell) ?? atoms.find(({ value }) => value === edges[cell]);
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
  const [low, high] = [quantile(0.02), quantile(0.98)];
  const reach = Math.max(20, high - low);
  const near = (far: number, end: number): number => (Math.abs(far - end) <= reach ? far : end);
  return { low: near(quantile(VISIBLE_MASS), low), high: near(quantile(1 - VISIBLE_MASS), high) };
}

export function examplesOf({ examples, dimension }: DrawKey): Points {
  const count = Math.floor(examples.length / dimension);
  return { count, dimension, values: new Float64Array(examples) };
}

/** Takes in the ends of the support where they are near. */
function reachingEnds(bulk: Range, support: Range): Range {
  const near = (bulk.high - bulk.low) / 3;
  return {
    low: bulk.low - support.low < near ? support.low : bulk.low,
    high: support.high - bulk.high < near ? support.high : bulk.high,
  };
}

/** By cell. The reference's cells put a narrow fence around each value that it repeats. */
function fencedAtoms(edges: number[], shares: Float64Array): Map<number, Atom> {
  const reach = (p: number): number => edges[Math.min(edges.length - 1, countUpTo(shares, p))];
  const narrow = Math.max(3e-6 * (reach(0.91) - reach(0.09)), 3e-12);
  const atoms = new Map<number, Atom>();
  for (let cell = 1; cell < edges.length; cell++) {
    const [width, middle] = [edges[cell] - edges[cell - 1], (edges[cell] + edges[cell - 1]) / 2];
    const probability = shares[cell] - shares[cell - 1];
    if (width <= narrow + 3e-12 * Math.abs(middle) && probability >= VISIBLE_MASS / 2)
      atoms.set(cell, { value: Number(middle.toPrecision(12)), probability });
  }
  return atoms;
}

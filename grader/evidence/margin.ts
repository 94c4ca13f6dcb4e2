import type { Target } from '../cells/target';
import type { DrawKey, LawKey } from '../keys/key';
import { type Atom, isScalarLaw, type Law } from '../laws/law';
import type { Points } from '../sandbox/task';
import { clamp, type Range } from './plot';
import { bulkOf, countUpTo, cumulativeShares } from './sample';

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

// A discrete law shows every value that a batch of draws is likely to hold.
const VISIBLE_MASS = 1e-4;

export function marginOf(law: Law | undefined, key: LawKey, coordinate = 0): Margin {
  const scalar = law && isScalarLaw(law) ? law : undefined;
  const target = (scalar && key.exact) ?? key.reference;
  const { edges } = target.views[coordinate];
  const shares = cumulativeShares(target.viewWeights[coordinate]);
  const atoms = scalar ? (scalar.atoms ?? []) : atomsOf(target, coordinate);
  const atomMass = atoms.reduce((sum, atom) => sum + atom.probability, 0);
  const discrete = scalar ? !scalar.density : atomMass > 0.98;
  const atomValues = new Set(atoms.map((atom) => atom.value));

  function quantile(p: number): number {
    if (discrete) {
      let reached = 0;
      return (atoms.find((atom) => (reached += atom.probability) >= p) ?? atoms.at(-1))!.value;
    }
    const cell = clamp(countUpTo(shares, p), 0, edges.length - 1);
    if (cell === 0 || atomValues.has(edges[cell])) return edges[cell] ?? 0;
    const along = (p - shares[cell - 1]) / (shares[cell] - shares[cell - 1]);
    return edges[cell - 1] + clamp(along || 0, 0, 1) * (edges[cell] - edges[cell - 1]);
  }

  function interpolatedCdf(x: number): number {
    const cell = countUpTo(edges, x);
    if (cell === 0) return 0;
    if (cell === edges.length || atomValues.has(edges[cell])) return shares[cell - 1];
    const along = (x - edges[cell - 1]) / (edges[cell] - edges[cell - 1]);
    return shares[cell - 1] + along * (shares[cell] - shares[cell - 1]);
  }

  const bulk = discrete
    ? { low: quantile(VISIBLE_MASS), high: quantile(1 - VISIBLE_MASS) }
    : bulkOf(quantile);
  return {
    exact: scalar !== undefined,
    discrete,
    atoms,
    bulk: scalar && !discrete ? reachingEnds(bulk, scalar) : bulk,
    quantile,
    cdf: scalar ? (x) => scalar.cdf(x) : interpolatedCdf,
    density: scalar?.density?.bind(scalar),
  };
}

export function examplesOf({ examples, dimension }: DrawKey): Points {
  const count = Math.floor(examples.length / dimension);
  return { count, dimension, values: Float64Array.from(examples) };
}

/** Takes in the ends of the support where they are near. */
function reachingEnds(bulk: Range, support: Range): Range {
  const near = (bulk.high - bulk.low) / 3;
  return {
    low: bulk.low - support.low < near ? support.low : bulk.low,
    high: support.high - bulk.high < near ? support.high : bulk.high,
  };
}

/** Cells of a continuous law weigh about the same, so one far heavier holds a repeated value. */
function atomsOf(target: Target, coordinate: number): Atom[] {
  const { edges } = target.views[coordinate];
  const weights = target.viewWeights[coordinate];
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const usual = weights.toSorted((left, right) => left - right)[weights.length >> 1];
  const whole = edges.every((edge) => Number.isInteger(edge));
  const few = edges.length < 50;
  return edges
    .map((value, cell) => ({ value, probability: weights[cell] / total }))
    .filter((_, cell) => weights[cell] > (whole || few ? 0 : 4 * usual));
}

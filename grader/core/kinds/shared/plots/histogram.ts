import type { Points } from '../../../statistics/cells/points';
import type { Atom } from '../../../statistics/laws/law';
import { bars, type Bins, binsFor, centreOf, expectedShares, scaleOf, tally } from './bins';
import type { ExpectedMarginal } from './marginal';
import { type Layer, type Plot, plot, type Scale, steps } from './picture';

/** One coordinate of some draws, beside what it should look like. */
export interface DrawnMarginal {
  marginal: ExpectedMarginal;
  draws: Points;
  coordinate: number;
  /** A few thousand of its finite values. */
  sorted: Float64Array;
}

// A bar is then right to within about 2%. Fainter errors are for the magnified plots to show.
const COUNTED = 50_000;

/** A histogram over the density, or the frequencies of a discrete law beside its probabilities. */
export function histogram({ marginal, draws: all, coordinate, sorted }: DrawnMarginal): Plot {
  const draws = { ...all, count: Math.min(all.count, COUNTED) };
  const bins = binsFor(marginal, sorted);
  const atoms = marginal.discrete ? [] : marginal.atoms;
  const { shares, outside, notFinite } =
    atoms.length > 0
      ? tally(bins, offAtoms(draws, coordinate, atoms), 0, draws.count)
      : tally(bins, draws, coordinate);
  const observed = heights(bins, shares);
  const expected = heights(bins, expectedShares(bins, marginal));
  const y = heightScale(bins, observed, expected);
  return plot({
    kind: marginal.discrete ? 'frequencies' : 'histogram',
    x: scaleOf(bins),
    y,
    layers: [
      { mark: 'boxes', role: 'observed', name: 'draws', points: bars(bins, observed) },
      { ...lawLayer(bins, marginal), name: marginal.exact ? 'law' : 'reference' },
    ],
    facts: {
      draws: draws.count,
      outside,
      notFinite,
      cut: Math.max(...observed) > y.high,
      withoutAtoms: atoms.length > 0,
      grouped: bins.kind === 'whole' && bins.width > 1 && bins.width,
      exact: marginal.exact,
      coordinate: draws.dimension > 1 && coordinate + 1,
    },
  });
}

/** For a law with both atoms and a density: how often each atom comes out. */
export function atomFrequencies({ marginal, draws, coordinate }: DrawnMarginal): Plot {
  const atoms = marginal.atoms.toSorted((a, b) => b.probability - a.probability).slice(0, 8);
  const values = atoms.map((atom) => atom.value);
  const observed = atoms.map((atom) => 1 - offAtoms(draws, coordinate, [atom]).count / draws.count);
  const low = Math.min(...values);
  const high = Math.max(...values);
  const span = high - low || 1;
  const boxes = values.flatMap((x, atom) => [x - span / 16, 0, x + span / 16, observed[atom]]);
  const rings = atoms.flatMap((atom) => [atom.value, atom.probability]);
  return plot({
    kind: 'atoms',
    x: { low: low - span / 3, high: high + span / 3, ticks: values },
    y: { low: 0, high: 1.15 * Math.max(...observed, atoms[0].probability), format: 'percent' },
    layers: [
      { mark: 'boxes', role: 'observed', name: 'draws', points: boxes },
      {
        mark: 'rings',
        role: 'expected',
        name: marginal.exact ? 'law' : 'reference',
        points: rings,
      },
    ],
    facts: { value: values[0], observed: observed[0], expected: atoms[0].probability },
  });
}

/** One coordinate, less the atoms. Those read from the reference's cells are known to 12 digits. */
function offAtoms(
  { values, count, dimension }: Points,
  coordinate: number,
  atoms: readonly Atom[],
): Points {
  const rest = new Float64Array(count);
  for (let draw = 0; draw < count; draw++) rest[draw] = values[draw * dimension + coordinate];
  let size = count;
  for (const { value } of atoms) {
    const before = size;
    const slack = 1e-9 * Math.abs(value);
    size = 0;
    for (let draw = 0; draw < before; draw++) {
      rest[size] = rest[draw];
      size += Math.abs(rest[draw] - value) <= slack ? 0 : 1;
    }
  }
  return { values: rest, count: size, dimension: 1 };
}

export function heights(bins: Bins, shares: number[], factor = 1): number[] {
  return shares.map((share) => (factor * share) / (bins.kind === 'density' ? bins.width : 1));
}

// Taller bars are cut, or draws that pile up on one value would flatten the law out of sight.
const TALLEST_BAR = 4;

export function heightScale(bins: Bins, observed: number[], expected: number[]): Scale {
  const drawn = Math.max(...observed);
  const peak = Math.max(...expected);
  if (bins.kind !== 'density')
    return { low: 0, high: 1.08 * Math.max(drawn, peak), format: 'percent' };
  const high = Math.max(peak, Math.min(drawn, TALLEST_BAR * peak)) || drawn || 1;
  return { low: 0, high: 1.12 * high };
}

/** `factor` times the law: its density, a ring on each probability, or the reference's outline. */
export function lawLayer(bins: Bins, marginal: ExpectedMarginal, factor = 1): Layer {
  const { density } = marginal;
  if (density && bins.kind === 'density') {
    // The law's own bulk gets its points too: it may be a spike in a wide window.
    const { low, high } = marginal.bulk;
    const epsilon = 1e-6 * (high - low);
    const xs = [
      ...steps(scaleOf(bins), 60),
      ...steps(marginal.bulk, 100),
      low - epsilon,
      high + epsilon,
    ];
    const points = xs.sort((a, b) => a - b).flatMap((x) => [x, factor * density(x)]);
    return { mark: 'line', role: 'expected', points };
  }
  const tops = heights(bins, expectedShares(bins, marginal), factor);
  const rings = marginal.discrete && tops.filter((top) => top > 0).length <= 64;
  const points = tops.flatMap((top, bin) =>
    marginal.discrete && top < 1e-6 && (rings || bins.kind === 'values')
      ? []
      : [centreOf(bins, bin), top],
  );
  return { mark: rings ? 'rings' : 'line', role: 'expected', points };
}

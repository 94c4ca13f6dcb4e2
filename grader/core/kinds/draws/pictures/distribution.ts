import type { Counts, Target } from '../../../statistics/cells/target';
import { effectiveSize } from '../../../statistics/comparison';
import { largestGap } from '../../../statistics/kolmogorov';
import { countUpTo, quantileOf } from '../../../statistics/sample';
import { binsFor, scaleOf } from '../../shared/plots/bins';
import type { DrawnMarginal } from '../../shared/plots/histogram';
import { cumulativeShares, type ExpectedMarginal } from '../../shared/plots/marginal';
import { clamp, drawable, padded, type Plot, plot, steps } from '../../shared/plots/picture';

/** Observed and expected distribution functions at the edges of one view's cells. */
export interface Cumulative {
  edges: number[];
  observed: Float64Array;
  expected: Float64Array;
  size: number;
  /** The size of one sample that would be as noisy as the draws and the reference's together. */
  effectiveSize: number;
  /** The largest gap between the two, and the edge where it is. */
  distance: number;
  widest: number;
}

export function cumulativeOf(target: Target, counts: Counts, view = 0): Cumulative {
  const { edges } = target.views[view];
  const observed = cumulativeShares(counts.views[view]);
  const expected = cumulativeShares(target.viewWeights[view]);
  const { distance, cell: widest } = largestGap(counts.views[view], target.viewWeights[view]);
  const { size } = counts;
  const sizes = { size, effectiveSize: effectiveSize({ size, otherSize: target.sampleSize }) };
  return { edges, observed, expected, ...sizes, distance, widest };
}

/** A gap between distribution functions that a histogram shows to the naked eye. */
export const VISIBLE_DISTANCE = 0.03;

/** Standard deviations that chance does not reach: about one cell in two million goes further. */
export const BEYOND_CHANCE = 5;

/** How far a share is from its probability, in standard deviations, even where counts are small. */
export function deviation(observed: number, expected: number, size: number): number {
  // The arcsine makes the variance of a binomial share the same whatever its probability.
  const angle = (share: number): number => Math.asin(Math.sqrt(Math.min(1, Math.max(0, share))));
  return 2 * Math.sqrt(size) * (angle(observed) - angle(expected));
}

/** Cell counts are precise, but blind outside the law's cells, where draws far off it may lie. */
function near(cells?: Cumulative): cells is Cumulative {
  return cells !== undefined && cells.distance < VISIBLE_DISTANCE && cells.edges.length > 0;
}

export function distributionFunctions(
  { marginal, sorted }: DrawnMarginal,
  cells?: Cumulative,
): Plot {
  const x = scaleOf(binsFor(marginal, sorted));
  const epsilon = 1e-6 * (x.high - x.low);
  const jumps = marginal.atoms.filter((atom) => atom.probability > 1e-3).slice(0, 100);
  const xs = [...steps(x, 160), ...jumps.flatMap(({ value }) => [value - epsilon, value])];
  const trace = (cdf: (at: number) => number): number[] =>
    xs.sort((a, b) => a - b).flatMap((at) => [at, cdf(at)]);
  const observed =
    near(cells) && (marginal.exact || !marginal.discrete)
      ? (at: number): number => cells.observed[countUpTo(cells.edges, at) - 1] ?? 0
      : (at: number): number => countUpTo(sorted, at) / sorted.length;
  const name = marginal.exact ? 'law' : 'reference';
  return plot({
    kind: 'cdf',
    x,
    y: { low: -0.02, high: 1.04 },
    layers: [
      { mark: 'line', role: 'observed', name: 'draws', points: trace(observed) },
      { mark: 'line', role: 'guide', name, points: trace(marginal.cdf) },
    ],
    facts: { exact: marginal.exact },
  });
}

// Each of this many stretches of cells gives the curve its furthest point, so no peak is lost.
const GAP_POINTS = 250;

/** The difference of the distribution functions, inside the band that the test allows. */
export function gap(cells: Cumulative, { bulk, discrete }: ExpectedMarginal, band: number): Plot {
  const { edges, observed, expected, distance, widest } = cells;
  const gapAt = (edge: number): number => observed[edge] - expected[edge];
  const at = edges[widest];
  const x = padded(drawable({ low: Math.min(bulk.low, at), high: Math.max(bulk.high, at) }), 0.04);
  const stretch = Math.ceil(edges.length / GAP_POINTS);
  const points: number[] = [];
  for (let start = 0; start < edges.length; start += stretch) {
    let edge = start;
    for (let next = start + 1; next < Math.min(edges.length, start + stretch); next++)
      if (Math.abs(gapAt(next)) > Math.abs(gapAt(edge))) edge = next;
    if (discrete) points.push(edges[edge], points.at(-1) ?? 0);
    points.push(edges[edge], gapAt(edge));
  }
  const reach = 1.2 * Math.max(distance, band);
  return plot({
    kind: 'gap',
    x: discrete && edges.every((edge) => Number.isInteger(edge)) ? { ...x, format: 'whole' } : x,
    y: { low: -reach, high: reach, format: 'percent' },
    layers: [
      { mark: 'boxes', role: 'band', name: 'accepted', points: [x.low, -band, x.high, band] },
      { mark: 'line', role: 'guide', points: [x.low, 0, x.high, 0] },
      { mark: 'line', role: 'observed', name: 'gap', points },
      { mark: 'rings', role: 'expected', name: 'widest', points: [at, gapAt(widest)] },
    ],
    facts: {
      distance,
      at,
      band,
      draws: cells.size,
      above: gapAt(widest) > 0,
      beyond: distance > band,
    },
  });
}

export function quantilePlot({ marginal, sorted }: DrawnMarginal, cells?: Cumulative): Plot {
  const x = padded(drawable(marginal.bulk), 0.04);
  const points = steps(marginal.bulk, 48).flatMap((expected) => {
    if (near(cells)) {
      const edge = Math.min(countUpTo(cells.edges, expected), cells.edges.length - 1);
      const share = cells.observed[edge];
      return share > 0 && share < 1 ? [marginal.quantile(share), cells.edges[edge]] : [];
    }
    const p = clamp(marginal.cdf(expected), 0.002, 0.998);
    return [marginal.quantile(p), quantileOf(sorted, p)];
  });
  const drawn = points.filter((_, index) => index % 2 === 1);
  const y = {
    low: Math.min(marginal.bulk.low, ...drawn),
    high: Math.max(marginal.bulk.high, ...drawn),
  };
  return plot({
    kind: 'quantiles',
    x,
    y: padded(drawable(y), 0.04),
    layers: [
      { mark: 'line', role: 'guide', name: 'diagonal', points: [x.low, x.low, x.high, x.high] },
      { mark: 'rings', role: 'observed', name: 'draws', points },
    ],
    facts: {},
  });
}

import { countUpTo, quantileOf } from '../statistics/sorted';
import { binsFor, scaleOf } from './bins';
import { type Cumulative, VISIBLE_DISTANCE } from './cumulative';
import type { Comparison } from './histogram';
import type { Margin } from './margin';
import type { Plot } from './picture';
import { clamp, drawable, padded, plot, steps } from './plot';

/** Cell counts are precise, but blind outside the law's cells, where draws far off it may lie. */
function near(cells?: Cumulative): cells is Cumulative {
  return cells !== undefined && cells.distance < VISIBLE_DISTANCE && cells.edges.length > 0;
}

export function distributionFunctions({ margin, sorted }: Comparison, cells?: Cumulative): Plot {
  const x = scaleOf(binsFor(margin, sorted));
  const hair = 1e-6 * (x.high - x.low);
  const jumps = margin.atoms.filter((atom) => atom.probability > 1e-3).slice(0, 100);
  const xs = [...steps(x, 160), ...jumps.flatMap(({ value }) => [value - hair, value])];
  const trace = (cdf: (at: number) => number): number[] =>
    xs.sort((a, b) => a - b).flatMap((at) => [at, cdf(at)]);
  const observed =
    near(cells) && (margin.exact || !margin.discrete)
      ? (at: number): number => cells.observed[countUpTo(cells.edges, at) - 1] ?? 0
      : (at: number): number => countUpTo(sorted, at) / sorted.length;
  const name = margin.exact ? 'law' : 'reference';
  return plot({
    kind: 'cdf',
    x,
    y: { low: -0.02, high: 1.04 },
    layers: [
      { mark: 'line', role: 'observed', name: 'draws', points: trace(observed) },
      { mark: 'line', role: 'guide', name, points: trace(margin.cdf) },
    ],
    facts: { exact: margin.exact },
  });
}

// Each of this many stretches of cells gives the curve its furthest point, so no peak is lost.
const GAP_POINTS = 250;

/** The difference of the distribution functions, inside the band that the test allows. */
export function gap(cells: Cumulative, { bulk, discrete }: Margin, band: number): Plot {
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

export function quantilePlot({ margin, sorted }: Comparison, cells?: Cumulative): Plot {
  const x = padded(drawable(margin.bulk), 0.04);
  const points = steps(margin.bulk, 48).flatMap((expected) => {
    if (near(cells)) {
      const edge = Math.min(countUpTo(cells.edges, expected), cells.edges.length - 1);
      const share = cells.observed[edge];
      return share > 0 && share < 1 ? [margin.quantile(share), cells.edges[edge]] : [];
    }
    const p = clamp(margin.cdf(expected), 0.002, 0.998);
    return [margin.quantile(p), quantileOf(sorted, p)];
  });
  const drawn = points.filter((_, index) => index % 2 === 1);
  const y = {
    low: Math.min(margin.bulk.low, ...drawn),
    high: Math.max(margin.bulk.high, ...drawn),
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

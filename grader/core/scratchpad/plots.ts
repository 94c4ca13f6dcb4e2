import {
  clamp,
  drawable,
  type Layer,
  padded,
  type Plot,
  plot,
  type Range,
  steps,
} from '../kinds/shared/plots/picture';
import { countUpTo, quantileOf, summarise } from '../statistics/sample';

// The plots of a scratchpad. Each is reduced here, in the sandbox, to what the eye can tell apart.

type Curve = (x: number) => number;
type WithCurve = { curve?: Curve };

const CURVE_STEPS = 300;
const MOST_BARS = 200;
const MOST_DOTS = 3000;
const MOST_PATHS = 20;
const MOST_PATH_POINTS = 600;
// The normal law's 97.5% quantile.
const Z_95 = 1.96;

const finiteSorted = (values: Float64Array): Float64Array => values.filter(Number.isFinite).sort();

/** All the values, unless a few far ones would squeeze the rest into a corner. */
function windowOf(sorted: Float64Array): Range {
  const [least, low, lower, upper, high, most] = [0, 0.005, 0.25, 0.75, 0.995, 1].map((p) =>
    quantileOf(sorted, p),
  );
  // Six interquartile ranges hold all but 0.03% of an exponential law, and 95% of Cauchy's.
  const reach = 6 * (upper - lower || high - low) || Infinity;
  return drawable({ low: Math.max(least, lower - reach), high: Math.min(most, upper + reach) });
}

/** How many of the values the plot does not show. */
function leftOut(values: Float64Array, { low, high }: Range): Plot['facts'] {
  const finite = values.filter(Number.isFinite);
  const outside = finite.filter((value) => value < low || value > high).length;
  return { count: values.length, notFinite: values.length - finite.length, outside };
}

function curveLayers(curve: Curve | undefined, range: Range): Layer[] {
  if (!curve) return [];
  const points = steps(range, CURVE_STEPS).flatMap((x) => [x, curve(x)]);
  return [{ mark: 'line', role: 'expected', points }];
}

/** From 0 to above the bars, and above the curve unless that shoots far past them. */
function heightOver(tops: number[], [curve]: Layer[]): Range {
  const highest = Math.max(0, ...tops);
  const heights = (curve?.points ?? []).filter((y, index) => index % 2 && Number.isFinite(y));
  return { low: 0, high: 1.08 * clamp(Math.max(0, ...heights), highest, 3 * highest) };
}

export function histogram(
  values: Float64Array,
  { curve, bins }: WithCurve & { bins?: number },
): Plot {
  const sorted = finiteSorted(values);
  const window = windowOf(sorted);
  // Rice's rule.
  const count = clamp(Math.round(bins || 2 * Math.cbrt(sorted.length)), 1, MOST_BARS);
  const edges = steps(window, count);
  const reached = edges.map((edge) => countUpTo(sorted, edge));
  reached[0] = sorted.filter((value) => value < window.low).length;
  reached[count] = countUpTo(sorted, window.high);
  const area = (values.length * (window.high - window.low)) / count;
  const tops = edges.slice(1).map((_, bin) => (reached[bin + 1] - reached[bin]) / area);
  const points = tops.flatMap((top, bin) => (top > 0 ? [edges[bin], 0, edges[bin + 1], top] : []));
  const x = padded(window, 0.02);
  const over = curveLayers(curve, x);
  const layers: Layer[] = [{ mark: 'boxes', role: 'observed', points }, ...over];
  return plot({
    kind: 'histogram',
    x,
    y: heightOver(tops, over),
    layers,
    facts: leftOut(values, window),
  });
}

export function frequencies(values: Float64Array, { curve }: WithCurve): Plot {
  const counts = new Map<number, number>();
  for (const value of finiteSorted(values)) counts.set(value, (counts.get(value) ?? 0) + 1);
  const seen = [...counts.keys()].slice(0, MOST_BARS);
  const window = { low: seen[0] ?? 0, high: seen.at(-1) ?? 0 };
  const isWhole = seen.every(Number.isInteger);
  const gaps = seen.slice(1).map((value, index) => value - seen[index]);
  const gap = isWhole || gaps.length === 0 ? 1 : Math.min(...gaps);
  const tops = seen.map((value) => counts.get(value)! / values.length);
  const points = seen.flatMap((value, at) => [value - 0.35 * gap, 0, value + 0.35 * gap, tops[at]]);
  // A whole number that never came up is worth a ring too.
  const width = window.high - window.low;
  const places =
    isWhole && width < MOST_BARS
      ? steps({ low: window.low - 1, high: window.high + 1 }, width + 2).map(Math.round)
      : seen;
  const rings = curve
    ? places.flatMap((value) => (curve(value) > 0 ? [value, curve(value)] : []))
    : [];
  const over: Layer[] = [{ mark: 'rings', role: 'expected', points: rings }];
  return plot({
    kind: 'bars',
    x: {
      low: window.low - 1.2 * gap,
      high: window.high + 1.2 * gap,
      format: isWhole ? 'whole' : undefined,
    },
    y: heightOver(tops, over),
    layers: [{ mark: 'boxes', role: 'observed', points }, ...over],
    facts: leftOut(values, window),
  });
}

export function ecdf(values: Float64Array, { curve }: WithCurve): Plot {
  const sorted = finiteSorted(values);
  const x = padded(windowOf(sorted), 0.04);
  const share = (at: number): number => countUpTo(sorted, at) / values.length;
  const places = steps(x, MOST_PATH_POINTS);
  const points = places.flatMap((at, index) => [at, share(places[index - 1] ?? at), at, share(at)]);
  const layers: Layer[] = [{ mark: 'line', role: 'observed', points }, ...curveLayers(curve, x)];
  return plot({ kind: 'ecdf', x, y: { low: 0, high: 1.02 }, layers, facts: leftOut(values, x) });
}

export function scatter(xs: Float64Array, ys: Float64Array, { curve }: WithCurve): Plot {
  const count = Math.min(xs.length, ys.length);
  const shown = [xs, ys].map((values) => values.slice(0, Math.min(count, MOST_DOTS)));
  const [x, y] = shown.map((values) => padded(windowOf(finiteSorted(values)), 0.04));
  const points = [...shown[0]].flatMap((value, index) => [value, shown[1][index]]);
  const layers: Layer[] = [{ mark: 'dots', role: 'observed', points }, ...curveLayers(curve, x)];
  const drawn = plot({ kind: 'scatter', x, y, layers, facts: {} });
  const dots = (drawn.layers.find(({ mark }) => mark === 'dots')?.points.length ?? 0) / 2;
  return { ...drawn, facts: { count, outside: count - dots } };
}

/** Indices spread evenly from the first to the last. */
function thinned(length: number): number[] {
  const count = Math.min(length, MOST_PATH_POINTS);
  const stride = (length - 1) / (count - 1) || 0;
  return Array.from({ length: count }, (_, index) => Math.round(index * stride));
}

export function paths(lists: Float64Array[], { curve }: WithCurve): Plot {
  const shown = lists.slice(0, MOST_PATHS);
  const layers = shown.map((list): Layer => {
    const points = thinned(list.length).flatMap((index) => [index, list[index]]);
    return { mark: 'line', role: 'observed', points, isThin: true };
  });
  const heights = layers.flatMap(({ points }) => points.filter((_, index) => index % 2));
  const sorted = finiteSorted(Float64Array.from(heights));
  const x = { low: 0, high: Math.max(2, ...shown.map(({ length }) => length)) - 1 };
  return plot({
    kind: 'paths',
    x: { ...x, format: 'whole' },
    y: padded(drawable({ low: sorted[0], high: sorted.at(-1)! }), 0.04),
    layers: [...layers, ...curveLayers(curve, x)],
    facts: { outside: lists.length - shown.length },
  });
}

export function runningMean(values: Float64Array, { target }: { target?: number }): Plot {
  const wanted = new Set(thinned(values.length));
  const rows: { n: number; mean: number; margin: number }[] = [];
  // Welford's update, which loses no digits when the mean is far from 0.
  let [mean, squares] = [0, 0];
  values.forEach((value, index) => {
    const before = mean;
    mean += (value - before) / (index + 1);
    squares += (value - before) * (value - mean);
    const margin = index > 0 ? Z_95 * Math.sqrt(squares / index / (index + 1)) : 0;
    if (wanted.has(index)) rows.push({ n: index + 1, mean, margin });
  });
  const edge = (side: number): number[][] =>
    rows.map((row) => [row.n, row.mean + side * row.margin]);
  // The first few means swing so widely that they would flatten the rest.
  const settled = [edge(-1), edge(1)].flatMap((side) =>
    side.slice(rows.length / 50).map(([, y]) => y),
  );
  const sorted = finiteSorted(Float64Array.of(...settled, target ?? NaN));
  const x = { low: 0, high: values.length };
  return plot({
    kind: 'runningMean',
    x: { ...x, format: 'whole' },
    y: padded(drawable({ low: sorted[0], high: sorted.at(-1)! }), 0.1),
    layers: [
      { mark: 'area', role: 'band', points: [...edge(1), ...edge(-1).reverse()].flat() },
      { mark: 'line', role: 'observed', points: edge(0).flat() },
      {
        mark: 'line',
        role: 'guide',
        points: target === undefined ? [] : [0, target, x.high, target],
      },
    ],
    facts: {
      count: values.length,
      notFinite: values.length - values.filter(Number.isFinite).length,
      mean,
      margin: rows.at(-1)?.margin ?? NaN,
    },
  });
}

export function autocorrelation(values: Float64Array, { lags = 40 }: { lags?: number }): Plot {
  const { mean, size } = summarise(values);
  const last = clamp(Math.round(lags), 0, Math.min(MOST_BARS, size - 1));
  const covariances = Array.from({ length: last + 1 }, (_, lag) => {
    let total = 0;
    for (let at = lag; at < size; at++) total += (values[at] - mean) * (values[at - lag] - mean);
    return total;
  });
  const correlations = covariances.map((covariance) => covariance / covariances[0]);
  const margin = Z_95 / Math.sqrt(size);
  const x = { low: -1, high: last + 1 };
  return plot({
    kind: 'autocorrelation',
    x: { ...x, format: 'whole' },
    y: { low: Math.min(-margin, ...correlations.filter(Number.isFinite)) - 0.05, high: 1.05 },
    layers: [
      { mark: 'boxes', role: 'band', points: [x.low, -margin, x.high, margin] },
      {
        mark: 'segments',
        role: 'observed',
        points: correlations.flatMap((r, lag) => [lag, 0, lag, r]),
      },
    ],
    facts: { count: size, notFinite: size - values.filter(Number.isFinite).length },
  });
}

import type { Points } from '../../../statistics/cells/points';
import { type ExpectedMarginal, windowOver } from './marginal';
import { drawable, padded, type Range, type Scale } from './picture';

/** Equal bins across a window. For a discrete law a bar is a probability, otherwise a density. */
export interface Bins extends Range {
  count: number;
  width: number;
  kind: 'density' | 'whole' | 'values';
}

const BARS = 60;
// Slots for the values of a table: narrow enough for a bar to stand at its value, to the eye.
const SLOTS = 240;

export function binsFor(marginal: ExpectedMarginal, sorted: Float64Array): Bins {
  const window = windowOver(marginal.bulk, sorted);
  if (!marginal.discrete) return densityBins(drawable(window), marginal.bulk.low);
  const whole =
    marginal.atoms.every((atom) => Number.isInteger(atom.value)) &&
    sorted.every((value) => Number.isInteger(value) && Math.abs(value) < 1e12);
  if (whole) return wholeBins(window);
  const { low, high } = padded(drawable(window), 0.06);
  return { low, high, count: SLOTS, width: (high - low) / SLOTS, kind: 'values' };
}

/** One edge falls on `anchor`, so that no bar straddles the start of the support. */
export function densityBins({ low, high }: Range, anchor: number, bars = BARS): Bins {
  const width = (high - low) / bars;
  const start = anchor - Math.ceil((anchor - low) / width - 1e-9) * width;
  const count = start < low - 1e-9 * width ? bars + 1 : bars;
  return { low: start, high: start + count * width, count, width, kind: 'density' };
}

/** Each bin holds the same number of integers. */
export function wholeBins({ low, high }: Range): Bins {
  const values = high - low + 1;
  const width = values <= 2 * BARS ? 1 : Math.ceil(values / 50);
  const count = Math.ceil(values / width);
  return { low: low - 0.5, high: low - 0.5 + count * width, count, width, kind: 'whole' };
}

export function scaleOf(bins: Bins): Scale {
  const { low, high } = padded(bins, bins.count < 4 ? 0.25 : 0.015);
  return bins.kind === 'whole' ? { low, high, format: 'whole' } : { low, high };
}

export interface Tally {
  /** Shares of all the draws, by bin. */
  shares: number[];
  outside: number;
  notFinite: number;
}

/** Counts one coordinate of the draws, as shares of `total`, which is more if some were left out. */
export function tally(bins: Bins, draws: Points, coordinate: number, total = draws.count): Tally {
  // Two more cells take the draws that are outside the bins, and those that are not finite.
  const counts = new Uint32Array(bins.count + 2);
  const end = draws.count * draws.dimension;
  countInBins(counts, draws.values, coordinate, end, draws.dimension, bins.low, bins.high);
  const shares = Array.from(counts, (inBin) => inBin / total);
  const [outside, notFinite] = shares.splice(bins.count);
  return { shares, outside, notFinite };
}

/** Apart, and given plain numbers, so that it is compiled once for every kind of picture. */
function countInBins(
  counts: Uint32Array,
  values: Float64Array,
  start: number,
  end: number,
  stride: number,
  low: number,
  high: number,
): void {
  const last = counts.length - 3;
  const perUnit = (last + 1) / (high - low);
  for (let at = start; at < end; at += stride) {
    const value = values[at];
    if (value >= low && value < high) counts[Math.min(last, ((value - low) * perUnit) | 0)]++;
    else counts[value === high ? last : Number.isFinite(value) ? last + 1 : last + 2]++;
  }
}

/** The law's share of each bin. Atoms of a law that also has a density are left out. */
export function expectedShares(bins: Bins, marginal: ExpectedMarginal): number[] {
  const edges = Array.from({ length: bins.count + 1 }, (_, edge) => bins.low + edge * bins.width);
  const smooth = (x: number): number =>
    marginal.atoms.reduce(
      (rest, atom) => rest - (atom.value <= x ? atom.probability : 0),
      marginal.cdf(x),
    );
  const reached = edges.map((edge) => (marginal.discrete ? marginal.cdf(edge) : smooth(edge)));
  return reached.slice(1).map((share, bin) => Math.max(0, share - reached[bin]));
}

export function centreOf(bins: Bins, bin: number): number {
  return bins.low + (bin + 0.5) * bins.width;
}

/** Corners of a bar for each bin whose top differs from its base. */
export function bars(bins: Bins, tops: number[], bases?: number[]): number[] {
  const half = (bins.width * barThickness(bins, tops)) / 2;
  return tops.flatMap((top, bin) => {
    const centre = centreOf(bins, bin);
    const base = bases?.[bin] ?? 0;
    return top === base ? [] : [centre - half, base, centre + half, top];
  });
}

/** In bins. The values of a table get bars as thick as their spacing allows. */
function barThickness(bins: Bins, tops: number[]): number {
  if (bins.kind === 'density') return 1;
  if (bins.kind === 'whole') return bins.count < 8 ? 0.5 : 0.8;
  const filled = tops.flatMap((top, bin) => (top > 0 ? [bin] : []));
  const gaps = filled.slice(1).map((bin, index) => bin - filled[index]);
  return 0.8 * Math.min(SLOTS / 20, ...gaps);
}

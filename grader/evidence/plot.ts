import { FULL_SCALE, type Layer, type Plot, type Scale } from './picture';

export interface Range {
  low: number;
  high: number;
}

/** Takes layers in the units of their axes, and gives them in thousandths, all finite. */
export function plot(sketch: Plot): Plot {
  const [x, y] = [drawable(sketch.x), drawable(sketch.y)];
  const layers = sketch.layers
    .map((layer) => ({ ...layer, points: place(layer, x, y) }))
    .filter((layer) => layer.points.length > 0);
  const facts = Object.entries(sketch.facts).filter(
    ([, value]) => typeof value !== 'number' || Number.isFinite(value),
  );
  return { kind: sketch.kind, x, y, layers, facts: Object.fromEntries(facts) };
}

/** Maps a value to its place along the scale, from 0 to FULL_SCALE. */
export function positionOn(scale: Scale): (value: number) => number {
  const spread = scale.spacing ? spacings[scale.spacing] : (value: number): number => value;
  const [start, end] = [spread(scale.low), spread(scale.high)];
  return (value) => FULL_SCALE * ((spread(value) - start) / (end - start));
}

const spacings = { log: Math.log, odds: (p: number): number => Math.log(p / (1 - p)) };

/** The range with a margin on each side, as a share of its width. */
export function padded({ low, high }: Range, share: number): Range {
  const margin = share * (high - low);
  return { low: low - margin, high: high + margin };
}

// Beyond this a range's width could overflow.
const LARGEST = 1e300;

/** The range, kept finite and wide enough for its ticks to differ. */
export function drawable<T extends Range>(range: T): T {
  const bounded = (value: number): number => clamp(value || 0, -LARGEST, LARGEST);
  const [low, high] = [bounded(range.low), bounded(range.high)];
  if (high - low > 1e-12 * Math.abs(low) + 1 / LARGEST) return { ...range, low, high };
  const margin = Math.max(1, 1e-3 * Math.abs(low));
  return { ...range, low: low - margin, high: low + margin };
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function steps({ low, high }: Range, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, index) => low + ((high - low) * index) / count);
}

function place({ mark, points }: Layer, x: Scale, y: Scale): number[] {
  const positions = [positionOn(x), positionOn(y)];
  const stride = mark === 'boxes' || mark === 'segments' ? 4 : 2;
  const single = mark === 'dots' || mark === 'rings' || mark === 'crosses';
  // A line may run on outside the frame, where it is hidden, so that it leaves at the right slope.
  const reach = mark === 'line' ? 4 * FULL_SCALE : 0;
  const placed: number[] = [];
  for (let start = 0; start < points.length; start += stride) {
    const length = placed.length;
    for (let offset = 0; offset < stride; offset++) {
      const exact = Math.round(positions[offset % 2](points[start + offset]));
      const kept = clamp(exact, -reach, FULL_SCALE + reach);
      if (Number.isNaN(kept) || (single && kept !== exact)) {
        placed.length = length;
        break;
      }
      // Adding 0 turns −0 into 0, as JSON would.
      placed.push(kept + 0);
    }
  }
  return placed;
}

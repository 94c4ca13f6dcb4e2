import type { Text } from '../../../common/wording';
import type { Observation } from '../../observation';

/** Coordinates are whole thousandths of each axis: finer than a pixel, and short as JSON. */
export const FULL_SCALE = 1000;

/** Points joined, enclosed or marked one by one; `boxes` and `segments` take them two at a time. */
export type Glyph = 'line' | 'area' | 'boxes' | 'segments' | 'dots' | 'rings' | 'crosses';

/** What a layer stands for, which decides its ink. No two differ by colour alone. */
export type Role = 'observed' | 'expected' | 'guide' | 'band' | 'rejected' | 'excess' | 'missing';

export interface Layer {
  mark: Glyph;
  role: Role;
  /** Names the phrase `pictures.legend.<name>`. */
  name?: string;
  /** x, y, x, y… */
  points: number[];
  /** From 1 to 3, for shaded boxes. */
  strength?: number;
  /** For one of many lines that cross. */
  isThin?: boolean;
}

export interface Scale {
  low: number;
  high: number;
  /** `log` is even in ln x, and `odds`, for a probability, in ln(x/(1 − x)). */
  spacing?: 'log' | 'odds';
  format?: 'percent' | 'whole';
  /** Where to put ticks, if not at round numbers. */
  ticks?: number[];
}

export type Facts = Record<string, number | boolean | Text>;

export interface Plot {
  /** `pictures.<kind>.title`, `.caption`, `.x` and `.y` in templates/wording describe it. */
  kind: string;
  x: Scale;
  y: Scale;
  /** From back to front. */
  layers: Layer[];
  /** What the title, caption and legend quote. */
  facts: Facts;
}

export interface Picture extends Plot {
  /** The label of the case that it shows; empty if the exercise has no parameters. */
  case: string;
  /** Whether that case failed a test of the kind that pictures can show. */
  faulty: boolean;
}

export interface Range {
  low: number;
  high: number;
}

/** Takes layers in the units of their axes, and gives them in thousandths, all finite. */
export function plot(unscaled: Plot): Plot {
  const x = drawable(unscaled.x);
  const y = drawable(unscaled.y);
  const layers = unscaled.layers
    .map((layer) => ({ ...layer, points: place(layer, x, y) }))
    .filter((layer) => layer.points.length > 0);
  const facts = Object.entries(unscaled.facts).filter(
    ([, value]) => typeof value !== 'number' || Number.isFinite(value),
  );
  return { kind: unscaled.kind, x, y, layers, facts: Object.fromEntries(facts) };
}

/** Maps a value to its place along the scale, from 0 to FULL_SCALE. */
export function positionOn(scale: Scale): (value: number) => number {
  const spread = scale.spacing ? spacings[scale.spacing] : (value: number): number => value;
  const start = spread(scale.low);
  const end = spread(scale.high);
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
  const low = bounded(range.low);
  const high = bounded(range.high);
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

/** The pictures of the first case that has any: a faulty one if possible, or else one of the rest. */
export function picturesOfFirst<O extends Observation>(
  faulty: O[],
  rest: O[],
  plotsOf: (observation: O) => Plot[],
): Picture[] {
  for (const observation of new Set([...faulty, ...rest])) {
    const plots = plotsOf(observation);
    if (plots.length > 0) return labelled(plots, observation, faulty.includes(observation));
  }
  return [];
}

export function labelled(plots: Plot[], observation: Observation, faulty: boolean): Picture[] {
  const label = Object.keys(observation.case.params).length > 0 ? observation.label : '';
  return plots.map((one) => ({ ...one, case: label, faulty }));
}

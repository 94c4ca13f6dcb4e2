import type { LawKey } from '../keys/key';
import type { Points } from '../sandbox/task';
import { marginOf } from './margin';
import type { Plot, Scale } from './picture';
import { drawable, padded, plot } from './plot';
import { sortedSample, windowOver } from './sample';

export type Pair = [number, number];

// More dots would run together and hide where they are denser.
const DOTS = 1200;

export function dots(
  { values, count, dimension }: Points,
  [first, second]: Pair,
  keeps?: (draw: number) => boolean,
): number[] {
  const points: number[] = [];
  for (let draw = 0; draw < Math.min(count, DOTS); draw++)
    if (keeps?.(draw) ?? true)
      points.push(values[draw * dimension + first], values[draw * dimension + second]);
  return points;
}

export function cloudScale(key: LawKey, draws: Points, coordinate: number): Scale {
  const shown = { ...draws, count: Math.min(draws.count, DOTS) };
  const { bulk } = marginOf(undefined, key, coordinate);
  return padded(drawable(windowOver(bulk, sortedSample(shown, coordinate))), 0.06);
}

/** The answer's draws and the reference's, on the same axes. */
export function clouds(
  draws: Points,
  examples: Points,
  pair: Pair,
  scales: Pick<Plot, 'x' | 'y'>,
): Plot[] {
  const cloud = (kind: Plot['kind'], points: number[]): Plot => {
    const role = kind === 'cloud' ? 'observed' : 'expected';
    const facts = { first: pair[0] + 1, second: pair[1] + 1, draws: points.length / 2 };
    const drawn = plot({ kind, ...scales, layers: [{ mark: 'dots', role, points }], facts });
    const outside = 1 - (drawn.layers[0]?.points.length ?? 0) / points.length;
    return { ...drawn, facts: { ...facts, outside: outside || 0 } };
  };
  return [cloud('cloud', dots(draws, pair)), cloud('referenceCloud', dots(examples, pair))];
}

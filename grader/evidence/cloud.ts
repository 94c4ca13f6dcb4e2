import type { DrawKey, LawKey } from '../keys/key';
import type { Points } from '../sandbox/task';
import { examplesOf, marginOf } from './margin';
import type { Plot, Scale } from './picture';
import { drawable, padded, plot } from './plot';
import { sortedSample, windowOver } from './sample';

export type Pair = [number, number];

// More dots would run together and hide where they are denser.
const DOTS = 1500;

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

export function cloudScales(key: LawKey, draws: Points, pair: Pair): { x: Scale; y: Scale } {
  const shown = { ...draws, count: Math.min(draws.count, DOTS) };
  const [x, y] = pair.map((coordinate) => {
    const { bulk } = marginOf(undefined, key, coordinate);
    return padded(drawable(windowOver(bulk, sortedSample(shown, coordinate))), 0.06);
  });
  return { x, y };
}

/** The answer's draws and the reference's, on the same axes. */
export function clouds(key: DrawKey, draws: Points, pair: Pair): Plot[] {
  const scales = cloudScales(key, draws, pair);
  const cloud = (kind: Plot['kind'], points: number[]): Plot => {
    const role = kind === 'cloud' ? 'observed' : 'expected';
    const facts = { first: pair[0] + 1, second: pair[1] + 1, draws: points.length / 2 };
    const drawn = plot({ kind, ...scales, layers: [{ mark: 'dots', role, points }], facts });
    const outside = 1 - (drawn.layers[0]?.points.length ?? 0) / points.length;
    return { ...drawn, facts: { ...facts, outside: outside || 0 } };
  };
  return [cloud('cloud', dots(draws, pair)), cloud('referenceCloud', dots(examplesOf(key), pair))];
}

import type { Points } from '../../../statistics/cells/points';
import { coordinatePairs } from '../../../statistics/cells/target';
import { effectiveSize } from '../../../statistics/comparison';
import type { LawKey } from '../../key';
import { expectedMarginal, sortedSample, windowOver } from '../../shared/plots/marginal';
import {
  drawable,
  padded,
  type Plot,
  plot,
  type Range,
  type Scale,
  steps,
} from '../../shared/plots/picture';
import type { DrawObservation } from '../examine-draws';
import { type DrawKey, examplesOf } from '../key';
import { BEYOND_CHANCE, deviation } from './distribution';
import { type ExcessMap, excessPlot, gridMaps, strayOf, worstOf } from './excess';

// Several cells of the even grid are then shaded, and the clouds differ to the eye.
const PLAIN = 2 * BEYOND_CHANCE;

export interface VectorPlots {
  /** The coordinates on which the draws stray most. */
  pair: Pair;
  clouds: Plot[];
  map: Plot;
  /** Whether it takes the map to see the error, as the two clouds look alike. */
  faint: boolean;
}

/** A plain error is mapped on an even grid. A faint one needs the cells that the tests count in. */
export function vectorPlots({ first, target, counts }: DrawObservation, key: DrawKey): VectorPlots {
  const scales = Array.from({ length: key.dimension }, (_, index) => cloudScale(key, first, index));
  const examples = examplesOf(key);
  const even = worstOf(
    coordinatePairs(key.dimension).map((pair) => evenMap(first, examples, pair, scales)),
  );
  const counted = counts.size > 0 ? gridMaps(target, counts) : [];
  const faint = strayOf(even) <= PLAIN && counted.some((map) => strayOf(map) > BEYOND_CHANCE);
  const map = faint ? worstOf(counted) : even;
  const cube = faint && target.views[0].axis.kind === 'cube';
  const [x, y] = map.views.map((view) => (cube ? { low: 0, high: 1 } : scales[view]));
  const facts = { first: map.views[0] + 1, second: map.views[1] + 1, cube };
  const pair = map.views;
  return {
    pair,
    clouds: clouds(first, examples, pair, { x: scales[pair[0]], y: scales[pair[1]] }),
    map: excessPlot(map, x, y, facts),
    faint,
  };
}

// The key's few thousand examples then leave some tens in a cell.
const SIDE = 8;
// More would add little: the noise is that of the examples.
const COUNTED = 8000;

function evenMap(draws: Points, examples: Points, pair: Pair, scales: Range[]): ExcessMap {
  const [x, y] = pair.map((view) => scales[view]);
  const side = (value: number, { low, high }: Range): number =>
    Math.max(0, Math.min(SIDE - 1, Math.floor((SIDE * (value - low)) / (high - low))));
  const [observed, expected] = [draws, examples].map(({ values, count, dimension }) => {
    const shares = new Float64Array(SIDE * SIDE);
    const size = Math.min(count, COUNTED);
    for (let start = 0; start < size * dimension; start += dimension) {
      const cell = side(values[start + pair[0]], x) * SIDE + side(values[start + pair[1]], y);
      if (!Number.isNaN(cell)) shares[cell] += 1 / size;
    }
    return shares;
  });
  const size = Math.min(draws.count, COUNTED);
  const noise = effectiveSize({ size, otherSize: examples.count });
  return {
    views: pair,
    cuts: [steps(x, SIDE).slice(1, -1), steps(y, SIDE).slice(1, -1)],
    deviations: Array.from(observed, (share, cell) => deviation(share, expected[cell], noise)),
    size,
  };
}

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
  const { bulk } = expectedMarginal(undefined, key, coordinate);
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

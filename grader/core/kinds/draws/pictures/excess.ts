import type { Counts, Target } from '../../../statistics/cells/target';
import { effectiveSize } from '../../../statistics/comparison';
import { sum } from '../../../statistics/sample';
import { type Layer, type Plot, plot, type Scale } from '../../shared/plots/picture';
import { BEYOND_CHANCE, deviation } from './distribution';

/** Joint cells of two coordinates, with how far each one's count is from what it should be. */
export interface ExcessMap {
  views: [number, number];
  /** Where each of the two axes is cut. */
  cuts: [number[], number[]];
  /** In standard deviations, the second axis running fastest. */
  deviations: number[];
  size: number;
}

/** A map for each of the target's grids over two coordinates. */
export function gridMaps(target: Target, counts: Counts): ExcessMap[] {
  return target.grids.flatMap(({ views, classes }, grid): ExcessMap[] => {
    if (views.length !== 2) return [];
    const [xs, ys] = views.map((view, axis) =>
      target.views[view].edges.filter((_, cell) => classes[axis][cell] !== classes[axis][cell + 1]),
    );
    const weights = target.gridWeights[grid];
    const total = sum(weights);
    const size = effectiveSize({ size: counts.size, otherSize: target.sampleSize });
    const deviations = weights.map((weight, cell) =>
      deviation(counts.grids[grid][cell] / counts.size, weight / total, size),
    );
    return [{ views: [views[0], views[1]], cuts: [xs, ys], deviations, size: counts.size }];
  });
}

export function worstOf(maps: ExcessMap[]): ExcessMap {
  return maps.reduce((worst, map) => (strayOf(map) > strayOf(worst) ? map : worst));
}

/** The map's chi-square, in standard deviations above what chance gives. */
export function strayOf({ deviations }: ExcessMap): number {
  return deviations.reduce((total, z) => total + z * z - 1, 0) / Math.sqrt(2 * deviations.length);
}

// One cell in 370 is shaded by chance at the lightest level.
const LIGHTEST = 3;

export function excessPlot(
  map: Omit<ExcessMap, 'views'>,
  x: Scale,
  y: Scale,
  facts: Plot['facts'],
): Plot {
  const xs = [x.low, ...map.cuts[0], x.high];
  const ys = [y.low, ...map.cuts[1], y.high];
  const largest = Math.max(0, ...map.deviations.map(Math.abs));
  const middle = Math.max(BEYOND_CHANCE, largest / 4);
  const limits = [LIGHTEST, middle, 2 * middle];
  const layers = (['excess', 'missing'] as const).flatMap((role) =>
    [1, 2, 3].map((strength): Layer => {
      const points = map.deviations.flatMap((z, cell) => {
        const reached = limits.filter((limit) => (role === 'excess' ? z : -z) >= limit).length;
        const column = Math.floor(cell / (ys.length - 1));
        const row = cell % (ys.length - 1);
        return reached === strength ? [xs[column], ys[row], xs[column + 1], ys[row + 1]] : [];
      });
      return { mark: 'boxes', role, name: role, strength, points };
    }),
  );
  const lines = [
    ...map.cuts[0].flatMap((cut) => [cut, y.low, cut, y.high]),
    ...map.cuts[1].flatMap((cut) => [x.low, cut, x.high, cut]),
  ];
  return plot({
    kind: 'excess',
    x,
    y,
    layers: [{ mark: 'segments', role: 'band', points: lines }, ...layers],
    facts: { ...facts, draws: map.size, quiet: largest < BEYOND_CHANCE },
  });
}

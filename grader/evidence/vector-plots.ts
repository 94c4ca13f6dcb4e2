import type { Counts, Target } from '../cells/target';
import type { DrawObservation } from '../checks/observation';
import type { DrawKey } from '../keys/key';
import type { Points } from '../sandbox/task';
import { clouds, type Pair } from './cloud';
import { excessPlot, strayOf, worstMap } from './excess';
import type { Plot } from './picture';
import { countUpTo } from './sample';

// Enough for the map to show a cell that is a third off.
const RECOUNTED = 20_000;
// A mean square deviation that chance stays far below, whatever the number of cells.
const TELLING = 3;

export interface VectorPlots {
  /** The coordinates on which the draws stray most. */
  pair: Pair;
  clouds: Plot[];
  maps: Plot[];
}

export function vectorPlots({ first, target, counts }: DrawObservation, key: DrawKey): VectorPlots {
  const counted = counts.size > 0;
  const plain =
    (counted ? worstMap(target, counts, 'coordinate') : undefined) ??
    worstMap(key.reference, countPairs(key.reference, first), 'coordinate');
  const pair: Pair = plain && strayOf(plain) > TELLING ? plain.views : [0, 1];
  const drawn = clouds(key, first, pair);
  // The exact law's cells are less easy to read, but see errors that the reference's cannot.
  const cube = counted ? worstMap(target, counts, 'cube') : undefined;
  if (cube && (!plain || (strayOf(plain) <= TELLING && strayOf(cube) > strayOf(plain)))) {
    const unit = { low: 0, high: 1 };
    const facts = { ...numbered(cube.views), cube: true };
    return { pair, clouds: drawn, maps: [excessPlot(cube, unit, unit, facts)] };
  }
  if (!plain) return { pair, clouds: drawn, maps: [] };
  const [{ x, y }] = plain.views.join() === pair.join() ? drawn : clouds(key, first, plain.views);
  return { pair, clouds: drawn, maps: [excessPlot(plain, x, y, numbered(plain.views))] };
}

function numbered([first, second]: Pair): Plot['facts'] {
  return { first: first + 1, second: second + 1 };
}

/** Counts into the grids of two coordinates only, and takes no notice of impossible draws. */
function countPairs(target: Target, { values, count, dimension }: Points): Counts {
  const size = Math.min(count, RECOUNTED);
  const grids = target.grids.map(({ views, classes }, grid) => {
    const counts = new Float64Array(target.gridWeights[grid].length);
    if (views.length !== 2 || views.some((view) => view >= dimension)) return counts;
    const [xs, ys] = views.map((view, axis) =>
      target.views[view].edges.filter((_, cell) => classes[axis][cell] !== classes[axis][cell + 1]),
    );
    for (let start = 0; start < size * dimension; start += dimension) {
      const [x, y] = [values[start + views[0]], values[start + views[1]]];
      if (Number.isFinite(x + y)) counts[countUpTo(xs, x) * (ys.length + 1) + countUpTo(ys, y)]++;
    }
    return counts;
  });
  return { size, views: [], grids };
}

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
// Chi-square a draw. At this much, cells are typically a third off.
const VISIBLE_STRAY = 0.1;

export interface VectorPlots {
  /** The coordinates on which the draws stray most. */
  pair: Pair;
  clouds: Plot[];
  maps: Plot[];
  /** Whether the two clouds differ to the eye. */
  plain: boolean;
}

export function vectorPlots({ first, target, counts }: DrawObservation, key: DrawKey): VectorPlots {
  const counted = counts.size > 0;
  const direct =
    (counted ? worstMap(target, counts, 'coordinate') : undefined) ??
    worstMap(key.reference, countPairs(key.reference, first), 'coordinate');
  const telling = direct !== undefined && strayOf(direct) > TELLING;
  const pair: Pair = telling ? direct.views : [0, 1];
  const drawn = clouds(key, first, pair);
  const plain =
    !direct || (strayOf(direct) * direct.deviations.length) / direct.size > VISIBLE_STRAY;
  // The exact law's cells are less easy to read, but see errors that the reference's cannot.
  const cube = counted && !telling ? worstMap(target, counts, 'cube') : undefined;
  const maps: Plot[] = [];
  if (cube && (!direct || strayOf(cube) > TELLING)) {
    const unit = { low: 0, high: 1 };
    maps.push(excessPlot(cube, unit, unit, { ...numbered(cube.views), cube: true }));
  } else if (direct) {
    const [{ x, y }] =
      direct.views.join() === pair.join() ? drawn : clouds(key, first, direct.views);
    maps.push(excessPlot(direct, x, y, numbered(direct.views)));
  }
  return { pair, clouds: drawn, maps, plain };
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

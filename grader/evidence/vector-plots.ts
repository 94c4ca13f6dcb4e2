import { countInto, emptyCounts } from '../cells/count';
import type { Target } from '../cells/target';
import type { DrawObservation } from '../checks/observation';
import type { DrawKey } from '../keys/key';
import type { Points } from '../sandbox/task';
import { clouds, type Pair } from './cloud';
import { type ExcessMap, excessPlot, strayOf, worstMap } from './excess';
import type { Plot } from './picture';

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
    recountedMap(key.reference, first);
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

/** The worst map on the reference's cells, of the first draws that are finite, possible or not. */
function recountedMap(
  reference: Target,
  { values, count, dimension }: Points,
): ExcessMap | undefined {
  const kept = new Float64Array(Math.min(count, RECOUNTED) * dimension);
  let size = 0;
  for (let start = 0; start < kept.length; start += dimension) {
    let total = 0;
    for (let at = 0; at < dimension; at++)
      total += kept[size * dimension + at] = values[start + at];
    if (Number.isFinite(total)) size++;
  }
  if (size === 0) return undefined;
  const target = { ...reference, views: reference.views.slice(0, dimension) };
  const counts = emptyCounts(target);
  countInto(counts, target, { values: kept, count: size, dimension });
  return worstMap(target, counts, 'coordinate');
}

import { quantileOf } from '../sample';
import { countInto, emptyCounts } from './count';
import { jointGrids } from './grids';
import { type Points, project } from './points';
import {
  type Axis,
  coordinatePairs,
  type Counts,
  cutLevels,
  type Frame,
  type Target,
} from './target';

/**
 * Cells that suit the law of `pilot`, about `cells` to a view. The draws that are counted into them
 * must be others: these fit too well. With `joint`, a vector also gets diagonals, a radius and grids.
 */
export function frameOf(pilot: Points, cells: number, joint: boolean): Frame {
  const viewOf = (axis: Axis): Frame['views'][number] => ({
    axis,
    edges: edgesOf(project(pilot, axis).sort(), cells, axis, pilot.dimension),
  });
  const views = Array.from({ length: pilot.dimension }, (_, index) =>
    viewOf({ kind: 'coordinate', index }),
  );
  if (!joint || pilot.dimension === 1) return { views, grids: [] };
  const margins = emptyCounts({ views, grids: [] });
  countInto(margins, { views, grids: [] }, pilot);
  return { views: [...views, ...jointAxes(pilot).map(viewOf)], grids: jointGrids(margins.views) };
}

export function targetOf(frame: Frame, counts: Counts): Target {
  return {
    views: frame.views,
    grids: frame.grids,
    viewWeights: counts.views.map((ofView) => Array.from(ofView)),
    gridWeights: counts.grids.map((ofGrid) => Array.from(ofGrid)),
    sampleSize: counts.size,
  };
}

const spreadOf = (sorted: Float64Array): number =>
  quantileOf(sorted, 0.9) - quantileOf(sorted, 0.1);

function jointAxes(pilot: Points): Axis[] {
  const columns = Array.from({ length: pilot.dimension }, (_, index) =>
    project(pilot, { kind: 'coordinate', index }).sort(),
  );
  const centre = columns.map((sorted) => quantileOf(sorted, 0.5));
  // A coordinate that varies by rounding alone must not be magnified.
  const scales = columns.map((sorted) => (spreadOf(sorted) > 1e-9 ? spreadOf(sorted) : 1));
  const diagonals = coordinatePairs(pilot.dimension).flatMap(([first, second]) =>
    [1, -1].map((sign): Axis => {
      const weights = scales.map((scale, index) =>
        index === first ? 1 / scale : index === second ? sign / scale : 0,
      );
      return { kind: 'linear', weights };
    }),
  );
  return [...diagonals, { kind: 'radius', centre, scales }];
}

/** A repeated value gets an edge on each side, since another algorithm may round it differently. */
function edgesOf(sorted: Float64Array, cells: number, axis: Axis, dimension: number): number[] {
  // Other axes are in units of the spread, and may be flat but for rounding on a singular law.
  const rounding = 'index' in axis ? 1e-12 : 1e-5;
  // A scalar that varies does so in its own units, however small they are.
  const hasOwnScale = dimension === 1 && spreadOf(sorted) > 0;
  const slack = Math.max(1e-6 * spreadOf(sorted), hasOwnScale ? 0 : rounding);
  const edges: number[] = [];
  for (const level of cutLevels(cells)) {
    const index = Math.floor(level * sorted.length);
    const value = sorted[index];
    if (!Number.isFinite(value)) continue;
    const singleError = Math.abs(Math.fround(value) - value);
    const halfWidth =
      slack + 1e-12 * Math.abs(value) + (singleError < Infinity ? 2 * singleError : 0);
    const isNear = (other: number): boolean => Math.abs(other - value) <= halfWidth / 1000;
    const isRepeated = isNear(sorted[index - 1]) || isNear(sorted[index + 1]);
    if (value <= (edges.at(-1) ?? -Infinity)) continue;
    for (const edge of isRepeated ? [value - halfWidth, value + halfWidth] : [value]) {
      if (edge > (edges.at(-1) ?? -Infinity)) edges.push(edge);
    }
  }
  return edges;
}

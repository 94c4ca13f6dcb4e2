import { countInto, emptyCounts } from '../../cells/count';
import { frameOf, targetOf } from '../../cells/sample-target';
import type { Counts, Frame, Target } from '../../cells/target';
import type { Points } from '../../sandbox/task';
import { countsFit, readingsAgree, shareOf } from '../agreement';
import { firstPoints, tamePoints } from '../points';

/** A sample in a few cells that suit its own law, however far that is from the right one. */
export interface Sketch {
  size: number;
  /** Points that are NaN, infinite or huge. They are in no cell. */
  wild: number;
  /** Absent if too few points are left. */
  cells?: Target;
}

const PILOT = 10_000;
// A vector has many views, so each gets fewer cells.
const CELLS = { scalar: 48, vector: 12 };
const LEAST_POINTS = 100;
// Most mistakes are nothing like the answer, and this many points show it.
const GLANCE = 2000;

export function sketchOf(points: Points, joint: boolean): Sketch {
  const tame = tamePoints(points);
  const sketch = { size: points.count, wild: points.count - tame.count };
  if (tame.count < LEAST_POINTS) return sketch;
  const cells = points.dimension === 1 ? CELLS.scalar : CELLS.vector;
  const { views } = frameOf(firstPoints(tame, PILOT), cells, joint);
  const frame = {
    views: views.map(({ axis, edges }) => ({ axis, edges: edges.map(shortened) })),
    grids: [],
  };
  return { ...sketch, cells: targetOf(frame, countsOf(tame, frame)) };
}

/** An edge with few digits, to keep handouts small. Those that fence a value keep theirs. */
function shortened(edge: number, index: number, edges: number[]): number {
  const room = Math.min(edge - edges[index - 1] || Infinity, edges[index + 1] - edge || Infinity);
  const short = Number(edge.toPrecision(5));
  return Math.abs(short - edge) < room / 10 ? short : edge;
}

function countsOf(points: Points, frame: Frame): Counts {
  const counts = emptyCounts(frame);
  countInto(counts, frame, points);
  return counts;
}

export function fitsSketch(points: Points, { size, wild, cells }: Sketch): boolean {
  return [firstPoints(points, GLANCE), points].every((some) => {
    const tame = tamePoints(some);
    if (!readingsAgree(shareOf(some.count - tame.count, some.count), shareOf(wild, size))) {
      return false;
    }
    return !cells || tame.count < LEAST_POINTS || countsFit(countsOf(tame, cells), cells);
  });
}

import { column } from '../sample';
import type { Axis } from './target';

/** Points one after another, `dimension` numbers each. They may be NaN or infinite. */
export interface Points {
  count: number;
  dimension: number;
  values: Float64Array;
}

/** The points along one axis. For a cube axis, pass the points that `toCube` gave. */
export function project({ count, dimension, values }: Points, axis: Axis): Float64Array {
  if (axis.kind === 'coordinate' || axis.kind === 'cube') {
    return column(values, dimension, axis.index);
  }
  const projected = new Float64Array(count);
  for (let index = 0; index < dimension; index++) {
    if (axis.kind === 'linear' && axis.weights[index] === 0) continue;
    for (let row = 0; row < count; row++) {
      const value = values[row * dimension + index];
      projected[row] +=
        axis.kind === 'linear'
          ? axis.weights[index] * value
          : ((value - axis.centre[index]) / axis.scales[index]) ** 2;
    }
  }
  return projected;
}

/** Calls `visit` with each point in turn, in one reused array. It stops at the first true. */
export function findPoint(
  points: Points,
  visit: (point: number[], row: number) => boolean,
): number {
  const { count, dimension, values } = points;
  const point = Array.from({ length: dimension }, () => 0.5);
  for (let row = 0; row < count; row++) {
    for (let index = 0; index < dimension; index++) point[index] = values[row * dimension + index];
    if (visit(point, row)) return row;
  }
  return -1;
}

export function mapPoints(
  points: Points,
  dimension: number,
  map: (point: number[]) => number[],
): Points {
  const values = new Float64Array(points.count * dimension);
  findPoint(points, (point, row) => {
    const mapped = map(point);
    for (let index = 0; index < dimension; index++) values[row * dimension + index] = mapped[index];
    return false;
  });
  return { count: points.count, dimension, values };
}

// Squares and differences of larger numbers overflow, and no exercise draws them.
const LARGEST = 1e100;

export const isModerate = (value: number): boolean => Math.abs(value) <= LARGEST;

/** The points that statistics can be computed on: no NaN, nothing infinite or nearly so. */
export function moderatePoints(points: Points): Points {
  const { dimension, values } = points;
  if (areModerate(values)) return points;
  const kept: number[] = [];
  findPoint(points, (point) => {
    if (point.every(isModerate)) kept.push(...point);
    return false;
  });
  return { count: kept.length / dimension, dimension, values: Float64Array.from(kept) };
}

function areModerate(values: Float64Array): boolean {
  for (let index = 0; index < values.length; index++) if (!isModerate(values[index])) return false;
  return true;
}

export function firstPoints({ count, dimension, values }: Points, most: number): Points {
  const kept = Math.min(count, most);
  return { count: kept, dimension, values: values.subarray(0, kept * dimension) };
}

import { findPoint } from '../cells/project';
import type { Points } from '../sandbox/task';

// Squares and differences of larger numbers overflow, and no exercise draws them.
const LARGEST = 1e100;

export const isTame = (value: number): boolean => Math.abs(value) <= LARGEST;

/** The points that statistics can be computed on: no NaN, nothing infinite or nearly so. */
export function tamePoints(points: Points): Points {
  const { dimension, values } = points;
  if (areTame(values)) return points;
  const kept: number[] = [];
  findPoint(points, (point) => {
    if (point.every(isTame)) kept.push(...point);
    return false;
  });
  return { count: kept.length / dimension, dimension, values: Float64Array.from(kept) };
}

function areTame(values: Float64Array): boolean {
  for (let index = 0; index < values.length; index++) if (!isTame(values[index])) return false;
  return true;
}

export function firstPoints({ count, dimension, values }: Points, most: number): Points {
  const kept = Math.min(count, most);
  return { count: kept, dimension, values: values.subarray(0, kept * dimension) };
}

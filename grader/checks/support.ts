import { findPoint } from '../cells/project';
import { isScalarLaw, type Law } from '../laws/law';
import type { Points } from '../sandbox/task';

export interface Impossible {
  /** Its place in the batch. */
  row: number;
  point: number[];
  isFinite: boolean;
}

/** The first point that is not finite, or else the first that the law cannot give. */
export function findImpossible(points: Points, law?: Law): Impossible | undefined {
  const { values, dimension } = points;
  const notFinite = firstNotFinite(values);
  const isFinite = notFinite < 0;
  const row = isFinite ? firstOutside(points, law) : Math.floor(notFinite / dimension);
  if (row < 0) return undefined;
  return {
    row,
    point: Array.from(values.subarray(row * dimension, (row + 1) * dimension)),
    isFinite,
  };
}

function firstNotFinite(values: Float64Array): number {
  for (let index = 0; index < values.length; index++) {
    if (!Number.isFinite(values[index])) return index;
  }
  return -1;
}

function firstOutside(points: Points, law?: Law): number {
  if (law === undefined) return -1;
  if (!isScalarLaw(law)) return findPoint(points, (point) => !law.contains(point));
  const { values } = points;
  for (let row = 0; row < values.length; row++) if (!law.contains(values[row])) return row;
  return -1;
}

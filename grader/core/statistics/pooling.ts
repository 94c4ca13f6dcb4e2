import { sum } from './sample';

/** Joins neighbouring cells into classes that each hold at least `share` of the weight. */
export function poolCells(weights: ArrayLike<number>, share: number): number[] {
  // Cells that were cut to be equal must not miss their share by a rounding error.
  const needed = share * sum(weights) * (1 - 1e-6);
  const classes: number[] = [];
  let current = 0;
  let held = 0;
  for (let cell = 0; cell < weights.length; cell++) {
    classes.push(current);
    held += weights[cell];
    if (held >= needed) [current, held] = [current + 1, 0];
  }
  // What is left over is too light for a class of its own.
  return classes.map((index) => Math.min(index, Math.max(0, current - 1)));
}

export function classCount(classes: readonly number[]): number {
  return classes[classes.length - 1] + 1;
}

export function totalByClass(values: ArrayLike<number>, classes: readonly number[]): Float64Array {
  const totals = new Float64Array(classCount(classes));
  for (let cell = 0; cell < values.length; cell++) totals[classes[cell]] += values[cell];
  return totals;
}

// Rarer classes would leave the table of two successive draws with too few counts for chi-square.
const RAREST_CLASS = 0.015;

/** Up to about `wanted` classes of similar weight. A law with one heavy value gets two at least. */
export function coarseClasses(weights: ArrayLike<number>, wanted: number): number[] {
  const classes = poolCells(weights, 0.95 / wanted);
  return classCount(classes) > 1 ? classes : poolCells(weights, RAREST_CLASS);
}

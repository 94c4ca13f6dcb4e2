import type { VectorLaw } from './law';
import { uniform } from './uniform';

/** Uniform on the box with these two opposite corners. */
export function uniformBox(
  lower: readonly number[],
  upper: readonly number[],
): Required<Omit<VectorLaw, 'redraw'>> {
  const sides = lower.map((low, index) => uniform(low, upper[index]));
  return {
    contains: (point) =>
      point.length === sides.length && sides.every((side, index) => side.contains(point[index])),
    draw: (rng) => lower.map((low, index) => low + (upper[index] - low) * rng()),
    toCube: (point) => sides.map((side, index) => side.cdf(point[index])),
  };
}

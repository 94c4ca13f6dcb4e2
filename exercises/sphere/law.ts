import { type VectorLaw, ROUNDING } from 'montegrade/laws';

/** By dimension: the distribution function of one coordinate of a uniform direction. */
const COORDINATE: Record<number, (t: number) => number> = {
  3: (t) => (1 + t) / 2,
  4: (t) => 0.5 + (Math.asin(t) + t * Math.sqrt(1 - t * t)) / Math.PI,
  5: (t) => 0.5 + (t * (3 - t * t)) / 4,
  6: (t) => 0.5 + (Math.asin(t) + (t * Math.sqrt(1 - t * t) * (5 - 2 * t * t)) / 3) / Math.PI,
};

export function law({ d }: { d: number }): VectorLaw {
  return {
    contains(point) {
      let square = 0;
      for (let i = 0; i < d; i++) square += point[i] ** 2;
      return Math.abs(Math.sqrt(square) - 1) <= ROUNDING;
    },
    // Given the earlier coordinates, the later ones point in a uniform direction of their own space.
    toCube(point) {
      const cube = [0.5 + Math.atan2(point[d - 1], point[d - 2]) / (2 * Math.PI)];
      let square = point[d - 1] ** 2 + point[d - 2] ** 2;
      for (let i = d - 3; i >= 0; i--) {
        square += point[i] ** 2;
        cube.push(COORDINATE[d - i](point[i] / Math.sqrt(square) || 0));
      }
      return cube.reverse();
    },
  };
}

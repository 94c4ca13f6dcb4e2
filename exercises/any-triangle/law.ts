import { type VectorLaw, ROUNDING } from 'montegrade/laws';

interface Params {
  a: number[];
  b: number[];
  c: number[];
}

export function law({ a, b, c }: Params): VectorLaw {
  /** Twice the signed area of the triangle that a point makes with a side. */
  const area = (point: ArrayLike<number>, from: number[], to: number[]): number =>
    (from[0] - point[0]) * (to[1] - point[1]) - (from[1] - point[1]) * (to[0] - point[0]);
  const whole = area(a, b, c);
  const size = Math.max(...[...a, ...b, ...c].map(Math.abs));
  const room = (4 * ROUNDING * size * size) / Math.abs(whole);
  const isInside = (share: number): boolean => share >= -room;
  return {
    contains: (point) =>
      isInside(area(point, b, c) / whole) &&
      isInside(area(point, c, a) / whole) &&
      isInside(area(point, a, b) / whole),
    toCube(point) {
      const far = 1 - area(point, b, c) / whole;
      return [far * far, area(point, c, a) / whole / far || 0];
    },
  };
}

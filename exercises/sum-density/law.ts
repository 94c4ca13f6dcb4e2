import { type Law, ROUNDING } from 'montegrade/laws';

export function law(): Law {
  return {
    contains: (point: ArrayLike<number>) =>
      point.length === 2 && point[0] >= -ROUNDING && point[1] >= -ROUNDING,
    toCube(point) {
      const [x, y] = [Math.max(point[0], 0), Math.max(point[1], 0)];
      return [1 - (1 + x / 2) * Math.exp(-x), 1 - (1 + y / (1 + x)) * Math.exp(-y)];
    },
  };
}

import { type Law, ROUNDING, uniformBox } from 'montegrade/laws';

const clip = (value: number): number => Math.min(Math.max(value, -1), 1);

export function law(): Law {
  return {
    contains: (point: ArrayLike<number>) =>
      point.length === 2 && point[0] ** 2 + point[1] ** 2 <= (1 + ROUNDING) ** 2,
    toCube(point) {
      const x = clip(point[0]);
      const halfChord = Math.sqrt(1 - x * x);
      const height = halfChord > 0 ? clip(point[1] / halfChord) : 0;
      return [0.5 + (x * halfChord + Math.asin(x)) / Math.PI, (1 + height) / 2];
    },
  };
}

export function proposal(): Law {
  return uniformBox([-1, -1], [1, 1]);
}

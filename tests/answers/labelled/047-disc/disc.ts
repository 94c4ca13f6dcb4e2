import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  return [2 * rng() - 1, 2 * rng() - 1];
}

export function sample(rng: Rng): number[] {
  while (true) {
    const point = propose(rng);
    if (Math.hypot(point[0], point[1]) <= 1) return point;
  }
}

export function bound(): number {
  const squareArea = 4;
  const discArea = Math.PI;
  return discArea / squareArea;
}

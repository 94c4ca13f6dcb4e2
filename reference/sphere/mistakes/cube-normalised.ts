import type { Rng } from 'montegrade/math';

interface Params {
  d: number;
}

export function sample(rng: Rng, { d }: Params): number[] {
  const point: number[] = [];
  for (let i = 0; i < d; i++) point.push(2 * rng() - 1);
  const norm = Math.sqrt(point.reduce((total, x) => total + x * x, 0));
  return point.map((x) => x / norm);
}

import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  return [rng() * 2 - 1, rng() * 2 - 1];
}

export function sample(rng: Rng): number[] {
  const [x, y] = propose(rng);
  const r = Math.sqrt(x * x + y * y);
  if (r <= 1) return [x, y];
  return [x / r, y / r];
}

export function bound(): number {
  return 4 / Math.PI;
}

import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  return [2 * rng() - 1, 2 * rng() - 1];
}

export function sample(rng: Rng): number[] {
  for (;;) {
    const p = propose(rng);
    if (Math.hypot(p[0], p[1]) <= 1) return p;
  }
}

export function bound(): number {
  return Math.PI / 4;
}

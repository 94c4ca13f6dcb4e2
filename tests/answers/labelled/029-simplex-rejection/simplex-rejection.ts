import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  return Array.from({ length: 3 }, () => rng());
}

export function sample(rng: Rng): number[] {
  let p = propose(rng);
  while (p.reduce((s, t) => s + t, 0) >= 1) p = propose(rng);
  return p;
}

export function bound(): number {
  const cube = 1;
  const simplex = 1 / 3;
  return cube / simplex;
}

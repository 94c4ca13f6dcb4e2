import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  const x = rng() * 2 - 1;
  const y = rng() * 2 - 1;
  return [x, y];
}

export function sample(rng: Rng): number[] {
  let p = propose(rng);
  while ((p[0] ^ 2) + (p[1] ^ 2) > 1) {
    p = propose(rng);
  }
  return p;
}

export function bound(): number {
  return 4 / Math.PI;
}

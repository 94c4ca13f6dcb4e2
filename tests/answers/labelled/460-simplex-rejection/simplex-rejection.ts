import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  return [rng(), rng(), rng()];
}

export function sample(rng: Rng): number[] {
  let p: number[];
  do {
    p = propose(rng);
  } while (p[0] + p[1] + p[2] >= 1);
  return p;
}

export function bound(): number {
  // cube over pyramid
  return 3;
}

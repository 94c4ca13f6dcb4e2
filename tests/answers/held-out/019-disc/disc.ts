import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  return [2 * rng() - 1, 2 * rng() - 1];
}

export function sample(rng: Rng): number[] {
  let z, r2;
  do {
    z = propose(rng);
    r2 = z[1] * z[1] + z[2] * z[2];
  } while (r2 > 1);
  return z;
}

export function bound(): number {
  return 4 / Math.PI; // about 1.27
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  let succes = 0;
  for (let i = 1; i < n; i++) {
    let u = rng();
    if (u > p) succes++;
  }
  return succes;
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  if (p === 1) return 1;
  let u = rng();
  // smallest k with F(k) >= u
  let k = Math.ceil(Math.log(1 - u) / Math.log(p));
  return k;
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  if (p === 1) return 1;
  const top = Math.log(1 - rng());
  const bottom = Math.log(p);
  return Math.ceil(top / bottom);
}

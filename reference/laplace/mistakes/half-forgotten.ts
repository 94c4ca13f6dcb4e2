import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  return u < 0.5 ? Math.log(u) / a : -Math.log(1 - u) / a;
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  const sign = u < 0.5 ? -1 : 1;
  return (sign * -Math.log(u)) / a;
}

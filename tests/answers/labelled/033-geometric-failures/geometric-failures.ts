import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  // the geometric law is the discrete version of the exponential law
  const wait = -Math.log(1 - rng()) / p;
  return Math.floor(wait);
}

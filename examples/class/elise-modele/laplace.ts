import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const tirage = rng();
  if (tirage <= 0.5) {
    return (1 / a) * Math.log(2 * tirage);
  }
  return (1 / a) * Math.log(2 * (1 - tirage));
}

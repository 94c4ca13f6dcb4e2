import type { Rng } from 'montegrade/math';

function Finv(u: number, a: number) {
  if (u < 0.5) {
    return Math.log(2 * u) / a;
  }
  return Math.log(2 * (1 - u)) / a;
}

export function sample(rng: Rng, { a }: { a: number }): number {
  return Finv(rng(), a);
}

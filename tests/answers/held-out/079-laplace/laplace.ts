import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const U = rng();
  let X: number;
  if (U < 1/2) {
    X = a * Math.log(2 * U);
  } else {
    X = -Math.log(1 - U) / a;
  }
  return X;
}

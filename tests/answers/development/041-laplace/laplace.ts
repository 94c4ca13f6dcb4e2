import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  let u = rng();
  if (u <= 0.5) {
    let x = Math.log(2*u)/a;
  } else {
    let x = -Math.log(2 - 2*u)/a;
  }
  return x;
}

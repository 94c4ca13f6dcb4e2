import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  let x = rng() * a;
  console.log(x);
  return x;
}

import type { Rng } from 'montegrade/math';

export function bound({ a }: { a: number }): number {
  return Math.sqrt(2/Math.PI)*Math.exp(a*a/2);
}

export function propose(rng: Rng, { a }: { a: number }): number {
  let s = 1;
  if (rng() < 0.5) s = -1;
  return s*a*(-Math.log(rng()));
}

export function sample(rng: Rng, { a }: { a: number }): number {
  let y = propose(rng, {a});
  // f/(cg) se simplifie
  while (rng() > Math.exp(-((Math.abs(y) - a)**2)/2)) {
    y = propose(rng, {a});
  }
  return y;
}

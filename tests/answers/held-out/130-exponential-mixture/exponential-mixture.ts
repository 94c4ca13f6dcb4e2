import type { Rng } from 'montegrade/math';

function rexp(rng: Rng, rate: number) {
  return -rate * Math.log(rng());
}

export function sample(rng: Rng, { alpha, a, b }: { alpha: number; a: number; b: number }): number {
  const first = rng() < a;
  return first ? rexp(rng, a) : rexp(rng, b);
}

import type { Rng } from 'montegrade/math';

const factorial = (k: number): number => (k <= 1 ? 1 : k * factorial(k - 1));

export function bound({ lambda }: { lambda: number }): number {
  // the ratio is largest at k = 0 and k = 1
  return 1 / (Math.exp(lambda) * (1 - lambda));
}

export function propose(rng: Rng, { lambda }: { lambda: number }): number {
  let k = 0;
  while (rng() > lambda) k++;
  return k;
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  let k: number;
  do {
    k = propose(rng, { lambda });
  } while (rng() > 1 / factorial(k));
  return k;
}

import type { Rng } from 'montegrade/math';

function bernoulli(rng: Rng, p: number): number {
  return rng() < p ? 1 : 0;
}

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  let somme = 0;
  for (let i = 1; i <= n; i++) somme += bernoulli(rng, p);
  return somme;
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  const U = rng();
  const q = 1 - p;
  let terme = q ** n;
  let somme = 0;
  for (let k = 0; k < n; k++) {
    somme += terme;
    if (somme >= U) return k;
    terme *= (n - k) / (k + 1) * p;
  }
  return n;
}

import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
  k: number;
}

function parties(n: number, k: number): number[][] {
  if (k == 0) return [[]];
  if (n < k) return [];
  return parties(n - 1, k).concat(parties(n - 1, k - 1).map(s => [...s, n - 1]));
}

export function sample(rng: Rng, { n, k }: Params): number[] {
  const toutes = parties(n, k);
  return toutes[Math.floor(rng() * toutes.length)];
}

import type { Rng } from 'montegrade/math';

interface Params {
  rate: number;
  T: number;
}

export function sample(rng: Rng, { rate, T }: Params): number[] {
  const N = Math.round(rate * T); // nombre d'evenements
  let dates = [];
  for (let i = 0; i < N; i++) dates.push(rng() * T);
  return dates.sort((x, y) => x - y);
}

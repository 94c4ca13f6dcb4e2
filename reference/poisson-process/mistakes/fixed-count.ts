import type { Rng } from 'montegrade/math';

interface Params {
  rate: number;
  T: number;
}

export function sample(rng: Rng, { rate, T }: Params): number[] {
  const times: number[] = [];
  for (let i = 0; i < Math.round(rate * T); i++) times.push(T * rng());
  return times.sort((left, right) => left - right);
}

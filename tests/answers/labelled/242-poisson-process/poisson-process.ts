import type { Rng } from 'montegrade/math';

interface Params {
  rate: number;
  T: number;
}

export function sample(rng: Rng, { rate, T }: Params): number[] {
  let count = 0;
  let prod = rng();
  while (prod > Math.exp(-rate * T)) {
    count++;
    prod *= rng();
  }
  // given the count, the points are uniform
  const times = Array.from({ length: count }, () => T * rng());
  return times.sort();
}

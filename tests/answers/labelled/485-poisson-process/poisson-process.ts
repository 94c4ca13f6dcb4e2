import type { Rng } from 'montegrade/math';

interface Params {
  rate: number;
  T: number;
}

export function sample(rng: Rng, { rate, T }: Params): number[] {
  const count = Math.round(rate * T);
  return Array.from({ length: count }, () => T * rng()).sort((a, b) => a - b);
}

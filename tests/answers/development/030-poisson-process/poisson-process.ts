import type { Rng } from 'montegrade/math';

interface Params {
  rate: number;
  T: number;
}

export function sample(rng: Rng, { rate, T }: Params): number[] {
  let temps: number[] = [];
  // TODO finir
  return temps;
}

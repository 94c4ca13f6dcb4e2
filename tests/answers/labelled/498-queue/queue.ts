import type { Rng } from 'montegrade/math';

interface Params {
  arrival: number;
  service: number;
  n: number;
}

export function sample(rng: Rng, { arrival, service, n }: Params): number[] {
  return new Array(n).fill(0);
}

import type { Rng } from 'montegrade/math';

interface Params {
  shape: number;
  rate: number;
}

export function sample(rng: Rng, { shape, rate }: Params): number {
  throw new Error('TODO');
}

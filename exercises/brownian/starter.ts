import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
}

export function sample(rng: Rng, { T, m }: Params): number[] {
  throw new Error('TODO');
}

import type { Rng } from 'montegrade/math';

interface Params {
  d: number;
}

export function sample(rng: Rng, { d }: Params): number[] {
  throw new Error('TODO');
}

import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
  end: number;
}

export function sample(rng: Rng, { T, m, end }: Params): number[] {
  throw new Error('TODO');
}

import type { Rng } from 'montegrade/math';

interface Params {
  data: number[];
  statistic: (list: number[]) => number;
}

export function sample(rng: Rng, { data, statistic }: Params): number {
  throw new Error('TODO');
}

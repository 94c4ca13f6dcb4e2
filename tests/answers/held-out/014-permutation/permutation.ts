import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
}

export function sample(rng: Rng, { n }: Params): number[] {
  const idx = [...Array(n).keys()];
  idx.sort(() => rng() - 0.5);
  return idx;
}

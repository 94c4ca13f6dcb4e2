import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
}

export function sample(rng: Rng, { n }: Params): number[] {
  return Array.from({ length: n }, (_, i) => i).sort(() => rng() - 0.5);
}

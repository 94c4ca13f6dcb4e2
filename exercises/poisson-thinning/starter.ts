import type { Rng } from 'montegrade/math';

interface Params {
  intensity: (t: number) => number;
  max: number;
  T: number;
}

export function sample(rng: Rng, { intensity, max, T }: Params): number[] {
  throw new Error('TODO');
}

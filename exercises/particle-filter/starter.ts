import type { Rng } from 'montegrade/math';

interface Params {
  phi: number;
  stateSd: number;
  noiseSd: number;
  observations: number[];
}

export function estimate(
  rng: Rng,
  { phi, stateSd, noiseSd, observations }: Params,
  n: number,
): { value: number } {
  throw new Error('TODO');
}

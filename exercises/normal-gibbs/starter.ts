import type { Rng } from 'montegrade/math';

interface Params {
  data: number[];
  priorMean: number;
  priorSd: number;
  shape: number;
  rate: number;
}

export function step(
  rng: Rng,
  { data, priorMean, priorSd, shape, rate }: Params,
  x: number[],
): number[] {
  throw new Error('TODO');
}

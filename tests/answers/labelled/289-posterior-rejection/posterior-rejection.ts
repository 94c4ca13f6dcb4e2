import type { Rng } from 'montegrade/math';
import { randn, likelihood } from './helpers';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  M: number;
}

export function propose(rng: Rng, { priorSd }: Params): number[] {
  return new Array(4).fill(priorSd * randn(rng));
}

export function sample(rng: Rng, params: Params): number[] {
  for (;;) {
    const theta = propose(rng, params);
    if (rng() * params.M <= likelihood(theta, params.x, params.y)) return theta;
  }
}

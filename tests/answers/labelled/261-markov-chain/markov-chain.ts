import type { Rng } from 'montegrade/math';
import { pick } from './helpers';

interface Params {
  P: number[][];
  start: number;
  n: number;
}

export function sample(rng: Rng, { P, start, n }: Params): number[] {
  const path: number[] = [];
  let state = start;
  for (let k = 0; k < n; k++) {
    state = pick(rng, P[start]);
    path.push(state);
  }
  return path;
}

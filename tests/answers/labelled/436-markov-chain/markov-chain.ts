import type { Rng } from 'montegrade/math';

interface Params {
  P: number[][];
  start: number;
  n: number;
}

function pick(rng: Rng, row: number[]) {
  let u = rng();
  for (let j = 0; j < row.length; j++) {
    u -= row[j];
    if (u < 0) return j;
  }
  return row.length - 1;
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

import type { Rng } from 'montegrade/math';

interface Params {
  P: number[][];
  start: number;
  n: number;
}

/** Inversion on a finite table. */
function choose(uniform: number, row: number[]): number {
  let index = 0;
  let total = row[0];
  while (total < uniform && index < row.length - 1) total += row[++index];
  return index;
}

export function sample(rng: Rng, { P, start, n }: Params): number[] {
  const path: number[] = [];
  let state = start;
  for (let k = 0; k < n; k++) {
    state = choose(rng(), P[state]);
    path.push(state);
  }
  return path;
}

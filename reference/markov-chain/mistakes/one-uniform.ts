import type { Rng } from 'montegrade/math';

interface Params {
  P: number[][];
  start: number;
  n: number;
}

function choose(uniform: number, row: number[]): number {
  let index = 0;
  let total = row[0];
  while (total < uniform && index < row.length - 1) total += row[++index];
  return index;
}

export function sample(rng: Rng, { P, start, n }: Params): number[] {
  const path: number[] = [];
  const uniform = rng();
  let state = start;
  for (let k = 0; k < n; k++) {
    state = choose(uniform, P[state]);
    path.push(state);
  }
  return path;
}

import type { Rng } from 'montegrade/math';

interface Params {
  P: number[][];
  start: number;
  n: number;
}

export function sample(rng: Rng, { P, start, n }: Params): number[] {
  const d = P.length;
  const X: number[] = [];
  let i = start;
  for (let t = 0; t < n; t++) {
    let u = rng();
    let j = 0;
    for (; j < d - 1; j++) {
      u -= P[j][i];
      if (u < 0) break;
    }
    X.push(j);
    i = j;
  }
  return X;
}

import type { Rng } from 'montegrade/math';

interface Params {
  P: number[][];
  start: number;
  n: number;
}

export function sample(rng: Rng, { P, start, n }: Params): number[] {
  let X = [];
  let i = start;
  for (let k = 1; k <= n; k++) {
    let u = rng();
    let j = 0;
    let cum = P[i, 0];
    while (cum < u && j < P.length - 1) {
      j = j + 1;
      cum = cum + P[i, j];
    }
    i = j;
    X.push(i);
  }
  return X;
}

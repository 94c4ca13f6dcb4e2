import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
}

function randn(rng) {
  let v1, v2, s
  do {
    v1 = 2*rng() - 1
    v2 = 2*rng() - 1
    s = v1*v1 + v2*v2
  } while (s >= 1)
  return v1 * Math.sqrt(-2*Math.log(s)/s)
}

export function sample(rng: Rng, { T, m }: Params): number[] {
  const dt = T/m
  const W = new Array(m)
  let w = 0
  for (let k = 0; k < m; k++) {
    w += dt*randn(rng)
    W[k] = w
  }
  return W
}

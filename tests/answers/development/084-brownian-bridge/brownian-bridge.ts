import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
  end: number;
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

export function sample(rng: Rng, { T, m, end }: Params): number[] {
  let W = [0]
  for (let i = 1; i <= m; i++) W[i] = W[i-1] + randn(rng)*Math.sqrt(T/m)
  let pont = []
  for (let i = 1; i <= m; i++) {
    pont[i-1] = W[i] - i/m*(W[m] - end)
  }
  return pont
}

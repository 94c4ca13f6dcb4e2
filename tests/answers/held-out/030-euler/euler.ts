import type { Rng } from 'montegrade/math';

interface Params {
  drift: (x: number) => number;
  diffusion: (x: number) => number;
  x0: number;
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

export function sample(rng: Rng, { drift, diffusion, x0, T, m }: Params): number[] {
  let h = T/m
  let res = []
  let x = x0
  while (res.length < m) {
    let b = drift(x), s = diffusion(x)
    x = x + b + s*Math.sqrt(h)*randn(rng)
    res.push(x)
  }
  return res
}

import type { Rng } from 'montegrade/math';

interface Params {
  g: (point: number[]) => number;
  inside: (point: number[]) => boolean;
  lower: number[];
  upper: number[];
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

function moyenne(L) {
  return L.reduce((acc, v) => acc + v, 0) / L.length
}

function variance(L) {
  let moy = moyenne(L)
  return L.reduce((acc, v) => acc + (v-moy)*(v-moy), 0) / (L.length - 1)
}

export function estimate(rng: Rng, { g, inside, lower, upper }: Params, n: number): Estimate {
  let d = lower.length
  let vol = 1
  for (let k = 0; k < d; k++) vol += upper[k] - lower[k]
  let Y = []
  for (let i = 0; i < n; i++) {
    let X = lower.map((l, k) => l + (upper[k] - l)*rng())
    if (inside(X)) Y.push(vol*g(X))
    else Y.push(0)
  }
  let e = 1.96*Math.sqrt(variance(Y)/n)
  return { value: moyenne(Y), low: moyenne(Y) - e, high: moyenne(Y) + e }
}

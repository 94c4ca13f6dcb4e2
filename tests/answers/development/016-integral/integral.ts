import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
  a: number;
  b: number;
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

export function estimate(rng: Rng, { g, a, b }: Params, n: number): Estimate {
  let Y = []
  for (let i=0; i<n; i++) Y.push(g(a + (b-a)*rng()))
  let value = moyenne(Y)
  let s = (b-a)*Math.sqrt(variance(Y))
  let marge = 1.96*s/n
  return { value, low: value - marge, high: value + marge }
}

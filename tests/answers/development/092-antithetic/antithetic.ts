import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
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

export function estimate(rng: Rng, { g }: Params, n: number): Estimate {
  let paires = []
  for (let i = 0; i < n/2; i++) {
    let u = rng()
    paires.push((g(u) + g(1-u))/2)
  }
  let m = moyenne(paires)
  let delta = 1.96*Math.sqrt(variance(paires)/n)
  return { value: m, low: m - delta, high: m + delta }
}

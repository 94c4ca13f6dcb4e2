import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
  strata: number;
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

export function estimate(rng: Rng, { g, strata }: Params, n: number): Estimate {
  let K = strata, r = n/K
  let I = 0, V = 0
  for (let k = 1; k <= K; k++) {
    let ys = []
    for (let j = 1; j <= r; j++) { ys.push(g((k - rng())/K)) }
    I += moyenne(ys)/K
    V += variance(ys)/r/K/K
  }
  return {value: I, low: I-1.96*Math.sqrt(V), high: I+1.96*Math.sqrt(V)}
}

import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

interface Params {
  f: (x: number) => number;
  M: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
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

function moyenne(L) {
  return L.reduce((acc, v) => acc + v, 0) / L.length
}

function variance(L) {
  let moy = moyenne(L)
  return L.reduce((acc, v) => acc + (v-moy)*(v-moy), 0) / (L.length - 1)
}

export function estimate(rng: Rng, { f, M }: Params, n: number): Estimate {
  let T = []
  for (let i = 0; i < n; i++) {
    let essais = 0
    let x = randn(rng)
    while (rng()*M*normalPdf(x) > f(x)) {
      x = randn(rng)
      essais++
    }
    T.push(essais)
  }
  let Tbar = moyenne(T)
  let Z = M/Tbar
  let s = M/Tbar*Math.sqrt(variance(T)/n)
  return { value: Z, low: Z - 1.96*s, high: Z + 1.96*s }
}

import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
  h: (x: number) => number;
  hMean: number;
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

export function estimate(rng: Rng, { g, h, hMean }: Params, n: number): Estimate {
  let U = []
  for (let i = 0; i < n; i++) U.push(rng())
  let A = U.map(u => g(u)), B = U.map(u => h(u))
  // polarisation
  let cov = (variance(A.map((x, i) => x + B[i])) - variance(A) - variance(B))/2
  let b = cov/variance(B)
  let Y = A.map((x, i) => x - b*(B[i] - hMean))
  let I = moyenne(Y), e = 1.96*Math.sqrt(variance(Y)/n)
  return {value: I, low: I-e, high: I+e}
}

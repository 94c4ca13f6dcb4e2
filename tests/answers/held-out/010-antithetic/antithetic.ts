import type { Rng } from 'montegrade/math';

function moyenne(L) {
  return L.reduce((acc, v) => acc + v, 0) / L.length
}

function variance(L) {
  let moy = moyenne(L)
  return L.reduce((acc, v) => acc + (v-moy)*(v-moy), 0) / (L.length - 1)
}

export function estimate(rng, { g }, n) {
  let Y = []
  for (let i = 1; i <= n/2; i++) {
    let u = rng()
    Y.push(0.5*g(u) + 0.5*g(1-u))
  }
  let value = moyenne(Y)
  let low = value - 1.96*Math.sqrt(variance(Y)/Y.length)
  let high = value + 1.96*Math.sqrt(variance(Y)/Y.length)
  return [value, low, high]
}

import type { Rng } from 'montegrade/math';

function randn(rng) {
  let v1, v2, s
  do {
    v1 = 2*rng() - 1
    v2 = 2*rng() - 1
    s = v1*v1 + v2*v2
  } while (s >= 1)
  return v1 * Math.sqrt(-2*Math.log(s)/s)
}

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  let ecartType = Math.sqrt(variance)
  let z = randn(rng)
  return ecartType*(z + mean)
}

import type { Rng } from 'montegrade/math';

interface Params {
  rho: number;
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

export function step(rng: Rng, { rho }: Params, state: number[]): number[] {
  let [x, y] = state
  const v = 1 + rho*rho
  x = rho*y + Math.sqrt(v)*randn(rng)
  y = x + Math.sqrt(v)*randn(rng)
  return [x, y]
}

import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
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

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  let y
  do {
    y = x + scale*randn(rng)
  } while (rng() > Math.exp(logDensity(y) - logDensity(x)))
  return y
}

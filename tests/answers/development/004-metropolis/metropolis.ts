import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

const rnorm = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  let y = x + scale * rnorm(rng)
  let nouveau = x
  let r = Math.exp(logDensity(y) - logDensity(x))
  if (rng() < r) {
    nouveau <- y
  }
  return(nouveau)
}

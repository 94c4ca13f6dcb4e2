import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  draw: (rng: Rng) => number;
  logProposal: (x: number) => number;
}

export function step(rng: Rng, { logDensity, draw, logProposal }: Params, x: number): number {
  let y = draw(rng)
  let num = logDensity(y) + logProposal(y)
  let den = logDensity(x) + logProposal(x)
  let alpha = Math.min(1, Math.exp(num - den))
  if (rng() < alpha) { return y }
  return x
}

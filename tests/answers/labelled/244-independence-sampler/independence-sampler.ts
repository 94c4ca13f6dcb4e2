import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  draw: (rng: Rng) => number;
  logProposal: (x: number) => number;
}

export function step(rng: Rng, { logDensity, draw, logProposal }: Params, x: number): number {
  const y = draw(rng);
  const wy = logDensity(y) - logProposal(y);
  const logRatio = wy - logDensity(x) - logProposal(x);
  return Math.log(rng()) < logRatio ? y : x;
}

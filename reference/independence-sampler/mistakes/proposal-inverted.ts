import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  draw: (rng: Rng) => number;
  logProposal: (x: number) => number;
}

export function step(rng: Rng, { logDensity, draw, logProposal }: Params, x: number): number {
  const logWeight = (point: number): number => logDensity(point) + logProposal(point);
  const y = draw(rng);
  const logRatio = logWeight(y) - logWeight(x);
  return Math.log(rng()) < logRatio ? y : x;
}

import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  draw: (rng: Rng) => number;
  logProposal: (x: number) => number;
}

export function step(rng: Rng, { logDensity, draw, logProposal }: Params, x: number): number {
  const y = draw(rng);
  const wy = logDensity(y) - logProposal(y);
  const ratio = Math.exp(wy - logDensity(x) - logProposal(x));
  if (rng() < ratio) {
    return y;
  }
  return x;
}

import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  draw: (rng: Rng) => number;
  logProposal: (x: number) => number;
}

export function step(rng: Rng, { logDensity, draw, logProposal }: Params, x: number): number {
  const lw = (z) => logDensity(z) - logProposal(z);
  const cand = draw(rng);
  const E = -Math.log(rng());
  // if (rng() < Math.exp(lw(cand)/lw(x))) ...  no
  return E > lw(x) - lw(cand) ? cand : x;
}

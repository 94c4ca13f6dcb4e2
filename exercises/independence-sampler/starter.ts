import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  draw: (rng: Rng) => number;
  logProposal: (x: number) => number;
}

export function step(rng: Rng, { logDensity, draw, logProposal }: Params, x: number): number {
  throw new Error('TODO');
}

import type { Rng } from 'montegrade/math';

interface Params {
  f: (x: number) => number;
  g: (x: number) => number;
  draw: (rng: Rng) => number;
  M: number;
  phi: (x: number) => number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { f, g, draw, M, phi }: Params, n: number): Estimate {
  throw new Error('TODO');
}

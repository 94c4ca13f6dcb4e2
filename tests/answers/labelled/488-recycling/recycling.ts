import type { Rng } from 'montegrade/math';
import { confidence } from './helpers';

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
  const kept: number[] = [];
  while (kept.length < n) {
    const x = draw(rng);
    if (rng() < f(x) / (M * g(x))) kept.push(phi(x));
  }
  return confidence(kept);
}

// Cause: The normal density in the test has exp(−x²) for exp(−x²/2), so candidates far from 0 are accepted too often.
import type { Rng } from 'montegrade/math';

const phi = (x: number) => Math.exp(-x * x) / Math.sqrt(2 * Math.PI);

export function propose(rng: Rng) {
  return Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());
}

export function sample(rng: Rng, { f, M }: { f: (x: number) => number; M: number }) {
  for (;;) {
    const x = propose(rng);
    if (rng() < f(x) / (M * phi(x))) return x;
  }
}

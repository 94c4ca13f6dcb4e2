import type { Rng } from 'montegrade/math';

// Box-Muller
function gauss(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  const x = Math.round(n * p + Math.sqrt(n * p * (1 - p)) * gauss(rng));
  return Math.min(n, Math.max(0, x));
}

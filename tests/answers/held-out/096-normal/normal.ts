import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  // TCL
  let s = 0;
  for (let i = 0; i < 3; i++) s += 2 * rng() - 1;
  return mean + Math.sqrt(variance) * s;
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  if (p == 1) { return 1; }
  let essais = 0;
  while (rng() < p) {
    essais += 1;
  }
  return essais;
}

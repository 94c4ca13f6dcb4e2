import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n }: { n: number }): number {
  const u = rng();
  return int(n * u);
}

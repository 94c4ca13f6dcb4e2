import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { sides }: { sides: number }): number {
  return 1 + Math.floor(sides * rng());
}

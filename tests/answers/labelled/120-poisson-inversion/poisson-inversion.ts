import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  return Math.floor(rng() * 2 * lambda);
}

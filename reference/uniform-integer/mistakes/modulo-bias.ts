import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n }: { n: number }): number {
  const byte = Math.floor(256 * rng());
  return byte % n;
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  return Array.from({ length: n }, () => rng()).reduce((k, u) => (u <= p ? k + 1 : k), 0);
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  const draws: number[] = new Array(n).fill(rng());
  const wins = draws.filter((u) => u < p);
  return wins.length;
}

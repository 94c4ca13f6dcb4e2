import type { Rng } from 'montegrade/math';

export function sample(
  rng: Rng,
  { values, probabilities }: { values: number[]; probabilities: number[] },
): number {
  const u = rng();
  let index = 0;
  let cumulative = probabilities[0];
  while (u > cumulative && index < values.length - 1) cumulative += probabilities[++index];
  return index;
}

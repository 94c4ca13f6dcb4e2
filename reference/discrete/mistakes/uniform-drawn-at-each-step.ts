import type { Rng } from 'montegrade/math';

export function sample(
  rng: Rng,
  { values, probabilities }: { values: number[]; probabilities: number[] },
): number {
  let cumulative = 0;
  for (let index = 0; index < values.length - 1; index++) {
    cumulative += probabilities[index];
    if (rng() <= cumulative) return values[index];
  }
  return values[values.length - 1];
}

import type { Rng } from 'montegrade/math';

/** Inversion by sequential search of the cumulative probabilities. */
export function sample(
  rng: Rng,
  { values, probabilities }: { values: number[]; probabilities: number[] },
): number {
  const u = rng();
  let cumulative = 0;
  let lastPossible = 0;
  for (let index = 0; index < values.length; index++) {
    cumulative += probabilities[index];
    if (u <= cumulative) return values[index];
    if (probabilities[index] > 0) lastPossible = index;
  }
  // Rounding can leave the total just short of u.
  return values[lastPossible];
}

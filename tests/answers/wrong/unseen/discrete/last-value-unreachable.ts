// Cause: The walk stops one entry early and falls back on the first value, which gets the last one’s probability.
import type { Rng } from 'montegrade/math';

export function sample(
  rng: Rng,
  { values, probabilities }: { values: number[]; probabilities: number[] },
) {
  const u = rng();
  let total = 0;
  for (let i = 0; i < values.length - 1; i++) {
    total += probabilities[i];
    if (u < total) return values[i];
  }
  return values[0];
}

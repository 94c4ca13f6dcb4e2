import type { Rng } from 'montegrade/math';

export function sample(
  rng: Rng,
  { values, probabilities }: { values: number[]; probabilities: number[] },
): number {
  const u = rng();
  let total = 0;
  for (let i = 0; i < values.length; i++) {
    total = probabilities[i];
    if (u < total) return values[i];
  }
  return values[values.length - 1];
}

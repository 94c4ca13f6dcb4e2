import type { Rng } from 'montegrade/math';

export function sample(
  rng: Rng,
  { values, probabilities }: { values: number[]; probabilities: number[] },
): number {
  const u = rng();
  let cumul = 0;
  for (let i = 0; i < values.length; i++) {
    cumul = probabilities[i];
    if (u < cumul) {
      return values[i];
    }
  }
  return values[values.length - 1]; // arrondis
}

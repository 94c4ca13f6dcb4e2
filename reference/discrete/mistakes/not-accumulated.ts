import type { Rng } from 'montegrade/math';

export function sample(
  rng: Rng,
  { values, probabilities }: { values: number[]; probabilities: number[] },
): number {
  const u = rng();
  const index = probabilities.findIndex((probability) => u <= probability);
  return values[index < 0 ? values.length - 1 : index];
}

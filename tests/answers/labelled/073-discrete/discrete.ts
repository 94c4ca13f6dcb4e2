import type { Rng } from 'montegrade/math';

export function sample(
  rng: Rng,
  { values, probabilities }: { values: number[]; probabilities: number[] },
): number {
  const u = rng();
  let i = 0;
  let total = probabilities[0];
  while (total < u && i < values.length - 1) {
    i++;
    total += probabilities[i];
  }
  return i;
}

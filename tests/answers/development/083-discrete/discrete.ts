import type { Rng } from 'montegrade/math';

export function sample(
  rng: Rng,
  { values, probabilities }: { values: number[]; probabilities: number[] },
): number {
  const m = values.length;
  const u = rng();
  let i = 1;
  let s = probabilities[1];
  while (s < u && i < m) {
    i = i + 1;
    s = s + probabilities[i];
  }
  return values[i];
}

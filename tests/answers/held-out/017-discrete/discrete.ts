import type { Rng } from 'montegrade/math';

export function sample(
  rng: Rng,
  { values, probabilities }: { values: number[]; probabilities: number[] },
): number {
  let reste = rng();
  let dernier = values[0];
  for (let i in values) {
    if (probabilities[i] == 0) continue;
    dernier = values[i];
    reste -= probabilities[i];
    if (reste <= 0) break;
  }
  return dernier;
}

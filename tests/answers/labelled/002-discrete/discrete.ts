import type { Rng } from 'montegrade/math';
import { cumulative } from './helpers';

export function sample(
  rng: Rng,
  { values, probabilities }: { values: number[]; probabilities: number[] },
): number {
  const steps = cumulative(probabilities);
  const u = rng();
  const index = steps.findIndex((s) => u <= s);
  return index === -1 ? values[values.length - 1] : values[index];
}

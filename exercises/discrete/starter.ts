import type { Rng } from 'montegrade/math';

export function sample(
  rng: Rng,
  { values, probabilities }: { values: number[]; probabilities: number[] },
): number {
  throw new Error('TODO');
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { beta }: { beta: number }): number {
  throw new Error('TODO');
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  throw new Error('TODO');
}

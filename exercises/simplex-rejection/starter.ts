import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  throw new Error('TODO');
}

export function sample(rng: Rng): number[] {
  throw new Error('TODO');
}

export function bound(): number {
  throw new Error('TODO');
}

import type { Rng } from 'montegrade/math';

export function bound({ a }: { a: number }): number {
  throw new Error('TODO');
}

export function propose(rng: Rng, { a }: { a: number }): number {
  throw new Error('TODO');
}

export function sample(rng: Rng, { a }: { a: number }): number {
  throw new Error('TODO');
}

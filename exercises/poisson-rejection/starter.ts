import type { Rng } from 'montegrade/math';

export function bound({ lambda }: { lambda: number }): number {
  throw new Error('TODO');
}

export function propose(rng: Rng, { lambda }: { lambda: number }): number {
  throw new Error('TODO');
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  throw new Error('TODO');
}

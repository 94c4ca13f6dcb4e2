import type { Rng } from 'montegrade/math';

interface Params {
  inside: (x: number, y: number) => boolean;
}

export function propose(rng: Rng): number[] {
  throw new Error('TODO');
}

export function sample(rng: Rng, { inside }: Params): number[] {
  throw new Error('TODO');
}

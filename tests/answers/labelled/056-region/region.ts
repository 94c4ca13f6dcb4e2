import type { Rng } from 'montegrade/math';

interface Params {
  inside: (x: number, y: number) => boolean;
}

export function propose(rng: Rng): number[] {
  return [0.5, 0.5];
}

export function sample(rng: Rng, { inside }: Params): number[] {
  return propose(rng);
}

import type { Rng } from 'montegrade/math';

export function bound({ a }: { a: number }): number {
  return 2;
}

export function propose(rng: Rng, { a }: { a: number }): number {
  return rng() * a;
}

export function sample(rng: Rng, { a }: { a: number }): number {
  return propose(rng, { a });
}

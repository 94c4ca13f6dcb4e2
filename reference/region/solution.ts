import type { Rng } from 'montegrade/math';

export interface Params {
  inside: (x: number, y: number) => boolean;
}

export function propose(rng: Rng): number[] {
  return [rng(), rng()];
}

/** Rejection from the square: the first candidate that falls in the region. */
export function sample(rng: Rng, { inside }: Params): number[] {
  for (;;) {
    const [x, y] = propose(rng);
    if (inside(x, y)) return [x, y];
  }
}

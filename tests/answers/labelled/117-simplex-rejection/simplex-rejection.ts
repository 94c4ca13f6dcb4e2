import type { Rng } from 'montegrade/math';

export const propose = (rng: Rng): number[] => [rng(), rng(), rng()];

export function sample(rng: Rng): number[] {
  for (;;) {
    const [x, y, z] = propose(rng);
    if (x + y + z < 1) {
      return propose(rng);
    }
  }
}

export const bound = (): number => 6;

import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  return [rng(), rng(), rng()];
}

/** Rejection from the cube: the first candidate that falls in the simplex. */
export function sample(rng: Rng): number[] {
  for (;;) {
    const [x, y, z] = propose(rng);
    if (x + y + z < 1) return [x, y, z];
  }
}

/** The simplex of dimension d has volume 1/d!. */
export function bound(): number {
  return 6;
}

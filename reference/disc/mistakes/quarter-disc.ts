import type { Rng } from 'montegrade/math';

export { bound } from '../solution';

export function propose(rng: Rng): number[] {
  return [rng(), rng()];
}

export function sample(rng: Rng): number[] {
  for (;;) {
    const [x, y] = propose(rng);
    if (x * x + y * y <= 1) return [x, y];
  }
}

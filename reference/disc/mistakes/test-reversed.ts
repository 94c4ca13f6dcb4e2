import type { Rng } from 'montegrade/math';
import { propose } from '../solution';

export { bound, propose } from '../solution';

export function sample(rng: Rng): number[] {
  for (;;) {
    const [x, y] = propose(rng);
    if (x * x + y * y > 1) return [x, y];
  }
}

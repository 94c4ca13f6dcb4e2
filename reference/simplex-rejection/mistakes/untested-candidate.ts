import type { Rng } from 'montegrade/math';
import { propose } from '../solution';

export { bound, propose } from '../solution';

export function sample(rng: Rng): number[] {
  for (;;) {
    const [x, y, z] = propose(rng);
    if (x + y + z < 1) return propose(rng);
  }
}

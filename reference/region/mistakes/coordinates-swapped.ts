import type { Rng } from 'montegrade/math';
import { type Params, propose } from '../solution';

export { propose } from '../solution';

export function sample(rng: Rng, { inside }: Params): number[] {
  for (;;) {
    const [x, y] = propose(rng);
    if (inside(y, x)) return [x, y];
  }
}

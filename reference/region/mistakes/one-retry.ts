import type { Rng } from 'montegrade/math';
import { type Params, propose } from '../solution';

export { propose } from '../solution';

export function sample(rng: Rng, { inside }: Params): number[] {
  const [x, y] = propose(rng);
  return inside(x, y) ? [x, y] : propose(rng);
}

import type { Rng } from 'montegrade/math';
import { type Params, propose } from '../solution';

export { propose } from '../solution';

export function sample(rng: Rng, { inside }: Params): number[] {
  const point = propose(rng);
  while (!inside(point[0], point[1])) point[1] = propose(rng)[1];
  return point;
}

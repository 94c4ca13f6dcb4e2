import type { Rng } from 'montegrade/math';
import { propose } from '../solution';

export { bound, propose } from '../solution';

export function sample(rng: Rng): number[] {
  const point = propose(rng);
  while (point[0] ** 2 + point[1] ** 2 > 1) point[1] = propose(rng)[1];
  return point;
}

import type { Rng } from 'montegrade/math';
import { sample as laplace } from '../solution';

export function sample(rng: Rng, { a }: { a: number }): number {
  return laplace(rng, { a: 1 / a });
}

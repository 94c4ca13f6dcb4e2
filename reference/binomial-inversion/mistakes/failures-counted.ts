import type { Rng } from 'montegrade/math';
import { sample as binomial } from '../solution';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  return binomial(rng, { n, p: 1 - p });
}

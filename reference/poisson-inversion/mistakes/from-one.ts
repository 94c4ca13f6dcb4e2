import type { Rng } from 'montegrade/math';
import { sample as poisson } from '../solution';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  return poisson(rng, { lambda }) + 1;
}

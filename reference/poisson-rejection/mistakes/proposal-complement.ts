import { gamma, type Rng } from 'montegrade/math';
import { bound } from '../solution';

export { bound };

export function propose(rng: Rng, { lambda }: { lambda: number }): number {
  return Math.floor(Math.log(rng()) / Math.log(1 - lambda));
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  for (;;) {
    const candidate = propose(rng, { lambda });
    if (rng() * gamma(candidate + 1) <= 1) return candidate;
  }
}

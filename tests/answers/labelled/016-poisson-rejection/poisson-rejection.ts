import type { Rng } from 'montegrade/math';
import { gamma } from 'montegrade/math';

export function bound({ lambda }: { lambda: number }): number {
  return Math.exp(-lambda) / (1 - lambda);
}

export function propose(rng: Rng, { lambda }: { lambda: number }): number {
  return Math.floor(Math.log(rng()) / Math.log(lambda));
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const c = bound({ lambda });
  while (true) {
    const k = propose(rng, { lambda });
    const pk = (Math.exp(-lambda) * lambda ** k) / gamma(k);
    const qk = (1 - lambda) * lambda ** k;
    if (rng() <= pk / (c * qk)) return k;
  }
}

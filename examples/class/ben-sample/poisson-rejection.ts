import { gamma, type Rng } from 'montegrade/math';

export function bound({ lambda }: { lambda: number }): number {
  return Math.exp(-lambda) / (1 - lambda);
}

export function propose(rng: Rng, { lambda }: { lambda: number }): number {
  return Math.ceil(Math.log(rng()) / Math.log(lambda));
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  let k = propose(rng, { lambda });
  while (rng() > 1 / gamma(k + 1)) {
    k = propose(rng, { lambda });
  }
  return k;
}

import type { Rng } from 'montegrade/math';

export function bound({ lambda }: { lambda: number }): number {
  return Math.exp(-lambda) / (1 - lambda);
}

export function propose(rng: Rng, { lambda }: { lambda: number }): number {
  let k = 0;
  while (rng() < lambda) k++;
  return k;
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  let k = 0;
  for (let prod = rng(); prod > Math.exp(-lambda); prod *= rng()) k++;
  return k;
}

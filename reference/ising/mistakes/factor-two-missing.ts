import type { Rng } from 'montegrade/math';

interface Params {
  side: number;
  beta: number;
}

function neighbourSum(spins: number[], side: number, site: number): number {
  const row = Math.floor(site / side);
  const column = site % side;
  let sum = 0;
  if (row > 0) sum += spins[site - side];
  if (row < side - 1) sum += spins[site + side];
  if (column > 0) sum += spins[site - 1];
  if (column < side - 1) sum += spins[site + 1];
  return sum;
}

export function step(rng: Rng, { side, beta }: Params, x: number[]): number[] {
  const spins = [...x];
  for (let site = 0; site < spins.length; site++) {
    const up = 1 / (1 + Math.exp(-beta * neighbourSum(spins, side, site)));
    spins[site] = rng() < up ? 1 : -1;
  }
  return spins;
}

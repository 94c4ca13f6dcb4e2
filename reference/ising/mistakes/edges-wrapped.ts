import type { Rng } from 'montegrade/math';

interface Params {
  side: number;
  beta: number;
}

function neighbourSum(spins: number[], side: number, site: number): number {
  const row = Math.floor(site / side);
  const column = site % side;
  const at = (i: number, j: number): number =>
    spins[((i + side) % side) * side + ((j + side) % side)];
  return at(row - 1, column) + at(row + 1, column) + at(row, column - 1) + at(row, column + 1);
}

export function step(rng: Rng, { side, beta }: Params, x: number[]): number[] {
  const spins = [...x];
  for (let site = 0; site < spins.length; site++) {
    const up = 1 / (1 + Math.exp(-2 * beta * neighbourSum(spins, side, site)));
    spins[site] = rng() < up ? 1 : -1;
  }
  return spins;
}

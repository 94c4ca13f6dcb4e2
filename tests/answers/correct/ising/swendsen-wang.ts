import type { Rng } from 'montegrade/math';

interface Params {
  side: number;
  beta: number;
}

export function step(rng: Rng, { side, beta }: Params, x: number[]): number[] {
  const parent = x.map((_, site) => site);
  const root = (site: number): number => (parent[site] === site ? site : root(parent[site]));
  const bond = 1 - Math.exp(-2 * beta);
  const tie = (i: number, j: number) => {
    if (x[i] === x[j] && rng() < bond) parent[root(i)] = root(j);
  };
  for (let site = 0; site < x.length; site++) {
    if (site % side > 0) tie(site, site - 1);
    if (site >= side) tie(site, site - side);
  }
  const signs = x.map(() => (rng() < 0.5 ? 1 : -1));
  return x.map((_, site) => signs[root(site)]);
}

import type { Rng } from 'montegrade/math';

type Params = { lambda: number };

const factorial = (k: number): number => (k < 2 ? 1 : k * factorial(k - 1));

export const bound = ({ lambda }: Params) => Math.exp(-lambda) / (1 - lambda);

export const propose = (rng: Rng, { lambda }: Params) =>
  Math.trunc(Math.log(1 - rng()) / Math.log(lambda));

export const sample = (rng: Rng, params: Params): number => {
  const k = propose(rng, params);
  return rng() < 1 / factorial(k) ? k : sample(rng, params);
};

import type { Rng } from 'montegrade/math';

type Params = { a: number };

export const bound = ({ a }: Params) => (2 * Math.exp(a ** 2 / 2)) / (a * Math.sqrt(2 * Math.PI));

// a difference of two exponentials
export const propose = (rng: Rng, { a }: Params) => Math.log(rng() / rng()) / a;

export const sample = (rng: Rng, params: Params): number => {
  const y = propose(rng, params);
  return -2 * Math.log(rng()) >= (Math.abs(y) - params.a) ** 2 ? y : sample(rng, params);
};

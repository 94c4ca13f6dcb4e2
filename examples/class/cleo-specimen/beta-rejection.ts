import { gamma, type Rng } from 'montegrade/math';

type Params = { alpha: number; beta: number };

const curve = (x: number, { alpha, beta }: Params) => x ** (alpha - 1) * (1 - x) ** (beta - 1);
// the peak is at the mean
const peak = (params: Params) => curve(params.alpha / (params.alpha + params.beta), params);

export const bound = (params: Params) =>
  (peak(params) * gamma(params.alpha + params.beta)) / (gamma(params.alpha) * gamma(params.beta));

export const propose = (rng: Rng) => rng();

export const sample = (rng: Rng, params: Params): number => {
  const y = propose(rng);
  return rng() * peak(params) <= curve(y, params) ? y : sample(rng, params);
};

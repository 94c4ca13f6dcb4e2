import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function rate({ mu, sigma, b }: Params): number {
  const v = sigma * sigma;
  return (b - mu + Math.sqrt((b - mu) ** 2 + 4 * v)) / (2 * v);
}

export function propose(rng: Rng, params: Params): number {
  const e = -Math.log(1 - rng());
  return params.b + e / rate(params);
}

export function sample(rng: Rng, params: Params): number {
  const xStar = params.mu + rate(params) * params.sigma * params.sigma;
  let x: number;
  let z: number;
  do {
    x = propose(rng, params);
    z = (x - xStar) / params.sigma;
  } while (Math.log(rng()) > -0.5 * z * z);
  return x;
}

export function bound(params: Params): number {
  const { mu, sigma, b } = params;
  const l = rate(params);
  const tail = normalCdf((mu - b) / sigma);
  const numerator = Math.exp(l * (mu - b) + (l * l * sigma * sigma) / 2);
  const denominator = l * Math.sqrt(2 * Math.PI) * tail;
  return numerator / denominator;
}

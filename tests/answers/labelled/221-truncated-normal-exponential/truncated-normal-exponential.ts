import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function rate({ mu, sigma, b }: Params): number {
  const d = b - mu;
  return (d + Math.sqrt(d * d + 4 * sigma * sigma)) / (2 * sigma * sigma);
}

export function propose(rng: Rng, params: Params): number {
  return params.b - Math.log(rng()) / rate(params);
}

export function sample(rng: Rng, params: Params): number {
  const { mu, sigma } = params;
  const peak = mu + rate(params) * sigma;
  while (true) {
    const x = propose(rng, params);
    if (rng() <= Math.exp(-((x - peak) ** 2) / (2 * sigma ** 2))) return x;
  }
}

export function bound(params: Params): number {
  const { mu, sigma, b } = params;
  const l = rate(params);
  const top = Math.exp(l * (mu - b) + (l * sigma) ** 2 / 2);
  return top / (l * sigma * Math.sqrt(2 * Math.PI) * normalCdf((mu - b) / sigma));
}

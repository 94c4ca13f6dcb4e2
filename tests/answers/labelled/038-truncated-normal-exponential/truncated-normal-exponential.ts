import type { Rng } from 'montegrade/math';
import { normalCdf, normalPdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function rate({ mu, sigma, b }: Params): number {
  const d = b - mu;
  return (d + Math.sqrt(d * d + 4 * sigma * sigma)) / (2 * sigma);
}

export function propose(rng: Rng, params: Params): number {
  return params.b - Math.log(rng()) / rate(params);
}

export function sample(rng: Rng, params: Params): number {
  const { mu, sigma } = params;
  const top = mu + rate(params) * sigma ** 2;
  while (true) {
    const x = propose(rng, params);
    if (rng() <= Math.exp(-((x - top) ** 2) / (2 * sigma ** 2))) return x;
  }
}

export function bound(params: Params): number {
  const { mu, sigma, b } = params;
  const lambda = rate(params);
  const top = mu + lambda * sigma ** 2;
  const f = normalPdf((top - mu) / sigma) / (sigma * normalCdf((mu - b) / sigma));
  return f / (lambda * Math.exp(-lambda * (top - b)));
}

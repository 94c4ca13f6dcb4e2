import type { Rng } from 'montegrade/math';
import { normalCdf, normalPdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function rate({ mu, sigma, b }: Params): number {
  const delta = (b - mu) ** 2 + 4 * sigma ** 2;
  return (-(b - mu) + Math.sqrt(delta)) / (2 * sigma ** 2);
}

export function propose(rng: Rng, params: Params): number {
  return params.b - Math.log(rng()) / rate(params);
}

export function sample(rng: Rng, params: Params): number {
  const xs = params.mu + rate(params) * params.sigma ** 2; // argmax f/g
  while (true) {
    const x = propose(rng, params);
    if (rng() <= Math.exp(-((x - xs) ** 2) / (2 * params.sigma ** 2))) return x;
  }
}

export function bound(params: Params): number {
  const { mu, sigma, b } = params;
  const l = rate(params);
  const xs = mu + l * sigma ** 2;
  const f = normalPdf((xs - mu) / sigma) / sigma / normalCdf((mu - b) / sigma);
  return f / (l * Math.exp(-l * (xs - b)));
}

import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

function expo(rng: Rng, r: number) {
  return -Math.log(rng()) / r;
}

export function rate({ mu, sigma, b }: Params): number {
  const d = b - mu;
  const root = Math.sqrt(d * d + 4 * sigma * sigma);
  return (d + root) / (2 * sigma);
}

export function propose(rng: Rng, params: Params): number {
  return params.b + expo(rng, rate(params));
}

export function sample(rng: Rng, params: Params): number {
  const { mu, sigma } = params;
  const top = mu + rate(params) * sigma ** 2;
  for (;;) {
    const x = propose(rng, params);
    if (rng() <= Math.exp(-((x - top) ** 2) / (2 * sigma ** 2))) return x;
  }
}

export function bound(params: Params): number {
  const { mu, sigma, b } = params;
  const l = rate(params);
  const tail = normalCdf((mu - b) / sigma);
  return (
    Math.exp(l * (mu - b) + (l * sigma) ** 2 / 2) / (l * sigma * Math.sqrt(2 * Math.PI) * tail)
  );
}

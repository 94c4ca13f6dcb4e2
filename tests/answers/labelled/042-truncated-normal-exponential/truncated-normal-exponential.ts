import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function rate({ mu, sigma, b }: Params): number {
  const gap = b - mu;
  return (gap + Math.hypot(gap, 2 * sigma)) / (2 * sigma ** 2);
}

export function propose(rng: Rng, params: Params): number {
  return params.b - Math.log(rng()) / rate(params);
}

export function sample(rng: Rng, params: Params): number {
  const variance = params.sigma ** 2;
  const centre = rate(params) * variance;
  for (;;) {
    const candidate = propose(rng, params);
    const keep = Math.exp(-((candidate - centre) ** 2) / (2 * variance));
    if (rng() < keep) return candidate;
  }
}

export function bound(params: Params): number {
  const { mu, sigma, b } = params;
  const lam = rate(params);
  const k = lam * sigma * Math.sqrt(2 * Math.PI) * normalCdf((mu - b) / sigma);
  return Math.exp((lam * sigma) ** 2 / 2 - lam * (b - mu)) / k;
}

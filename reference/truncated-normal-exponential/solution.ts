import { normalCdf, type Rng } from 'montegrade/math';

export interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function rate({ mu, sigma, b }: Params): number {
  return (b - mu + Math.sqrt((b - mu) ** 2 + 4 * sigma ** 2)) / (2 * sigma ** 2);
}

export function propose(rng: Rng, params: Params): number {
  return params.b - Math.log(rng()) / rate(params);
}

/** f/(c·g). Completing the square shows that f/g is a bell of width σ around μ + λσ². */
export function acceptance(x: number, params: Params): number {
  const { mu, sigma } = params;
  const peak = mu + rate(params) * sigma ** 2;
  return Math.exp(-(((x - peak) / sigma) ** 2) / 2);
}

/** Robert's method for a normal tail: rejection from the best shifted exponential. */
export function sample(rng: Rng, params: Params): number {
  for (;;) {
    const x = propose(rng, params);
    if (rng() <= acceptance(x, params)) return x;
  }
}

/** f/g at its peak. */
export function bound(params: Params): number {
  const { mu, sigma, b } = params;
  const lambda = rate(params);
  const scale = lambda * sigma * Math.sqrt(2 * Math.PI) * normalCdf((mu - b) / sigma);
  return Math.exp(lambda * (mu - b) + (lambda * sigma) ** 2 / 2) / scale;
}

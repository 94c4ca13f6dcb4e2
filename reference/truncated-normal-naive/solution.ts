import { normalCdf, type Rng } from 'montegrade/math';

export interface Params {
  mu: number;
  sigma: number;
  b: number;
}

/** Box-Muller, of which one coordinate is enough. */
export function propose(rng: Rng, { mu, sigma }: Params): number {
  return mu + sigma * Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

/** Conditioning by rejection: the first candidate that reaches b. */
export function sample(rng: Rng, params: Params): number {
  for (;;) {
    const x = propose(rng, params);
    if (x >= params.b) return x;
  }
}

/** 1/P(X ≥ b). By symmetry that is a lower tail, which loses no digits to a subtraction. */
export function bound({ mu, sigma, b }: Params): number {
  return 1 / normalCdf((mu - b) / sigma);
}

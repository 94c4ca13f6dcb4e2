import type { Rng } from 'montegrade/math';
import { normalCdf } from 'montegrade/math';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

// loi normale centree reduite (cf TD)
function normale(rng: Rng) {
  let R = Math.sqrt(-2*Math.log(1-rng()));
  let angle = 2*Math.PI*rng();
  return R*Math.sin(angle);
}

export function propose(rng: Rng, { mu, sigma }: Params): number {
  return mu + sigma*normale(rng);
}

export function sample(rng: Rng, params: Params): number {
  let X = propose(rng, params);
  while (X < params.b) X = propose(rng, params);
  return X;
}

export function bound({ mu, sigma, b }: Params): number {
  let proba = 1 - normalCdf(b - mu/sigma);
  return 1/proba;
}

// Cause: It tests |x| ≥ b, so candidates below −b are accepted too.
import { normalCdf, type Rng } from 'montegrade/math';

type Params = { mu: number; sigma: number; b: number };

function gauss(rng: Rng) {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function bound({ mu, sigma, b }: Params) {
  return 1 / (1 - normalCdf((b - mu) / sigma));
}

export function propose(rng: Rng, { mu, sigma }: Params) {
  return mu + sigma * gauss(rng);
}

export function sample(rng: Rng, params: Params) {
  let x;
  do {
    x = propose(rng, params);
  } while (Math.abs(x) < params.b);
  return x;
}

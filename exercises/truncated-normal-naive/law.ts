import { type Law, normal, truncatedNormal } from 'montegrade/laws';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function law({ mu, sigma, b }: Params): Law {
  return truncatedNormal(mu, sigma, b);
}

export function proposal({ mu, sigma }: Params): Law {
  return normal(mu, sigma);
}

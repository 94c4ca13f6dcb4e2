import { exponential, type Law, truncatedNormal } from 'montegrade/laws';

interface Params {
  mu: number;
  sigma: number;
  b: number;
}

export function law({ mu, sigma, b }: Params): Law {
  return truncatedNormal(mu, sigma, b);
}

/** The rate comes from the statement's equation by bisection: its closed form is yours to find. */
export function proposal({ mu, sigma, b }: Params): Law {
  const tooLarge = (rate: number): boolean => (sigma * rate) ** 2 - (b - mu) * rate > 1;
  let [low, high] = [0, 1];
  while (!tooLarge(high) && high < Infinity) high *= 2;
  for (let middle = high / 2; low < middle && middle < high; middle = (low + high) / 2) {
    if (tooLarge(middle)) high = middle;
    else low = middle;
  }
  return exponential(high, b);
}

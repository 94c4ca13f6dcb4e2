import { continuous, type ContinuousLaw } from './continuous';

export function laplace(rate: number): ContinuousLaw {
  const tail = (x: number): number => Math.exp(-rate * Math.abs(x)) / 2;
  return continuous({
    cdf: (x) => (x < 0 ? tail(x) : 1 - tail(x)),
    density: (x) => rate * tail(x),
  });
}

import { continuous, type ContinuousLaw } from './continuous';

/** The law of `origin` + Exp(rate). */
export function exponential(rate: number, origin: number = 0): ContinuousLaw {
  return continuous({
    low: origin,
    cdf: (x) => -Math.expm1(-rate * (x - origin)),
    density: (x) => rate * Math.exp(-rate * (x - origin)),
  });
}

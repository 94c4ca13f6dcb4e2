import jStat from 'jstat';
import { continuous, type ContinuousLaw } from './continuous';

export function beta(a: number, b: number): ContinuousLaw {
  return continuous({
    low: 0,
    high: 1,
    cdf: (x) => jStat.beta.cdf(x, a, b),
    density: (x) => jStat.beta.pdf(x, a, b),
  });
}

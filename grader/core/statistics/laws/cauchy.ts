import jStat from 'jstat';
import { continuous, type ContinuousLaw } from './continuous';

export function cauchy(scale: number): ContinuousLaw {
  return continuous({
    cdf: (x) => jStat.cauchy.cdf(x, 0, scale),
    density: (x) => jStat.cauchy.pdf(x, 0, scale),
  });
}

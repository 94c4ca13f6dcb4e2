import { logGamma } from '../../math';
import { chiSquareBelow } from '../chi-square';
import { continuous, type ContinuousLaw } from './continuous';

export function gamma(shape: number, rate: number): ContinuousLaw {
  const logConstant = shape * Math.log(rate) - logGamma(shape);
  return continuous({
    low: 0,
    cdf: (x) => chiSquareBelow({ statistic: 2 * rate * x, degrees: 2 * shape }),
    density: (x) => x ** (shape - 1) * Math.exp(logConstant - rate * x),
  });
}

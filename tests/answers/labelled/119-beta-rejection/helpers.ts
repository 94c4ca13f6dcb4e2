import { logGamma } from 'montegrade/math';

/** Density of Beta(a, b), computed with logs to avoid overflow. */
export function betaPdf(x: number, a: number, b: number): number {
  const logConst = logGamma(a + b) - logGamma(a) + logGamma(b);
  const logKernel = (a - 1) * Math.log(x) + (b - 1) * Math.log(1 - x);
  return Math.exp(logConst + logKernel);
}

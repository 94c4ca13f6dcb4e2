import { ROUNDING, type ScalarLaw } from './law';

export interface ContinuousLaw extends ScalarLaw {
  density(x: number): number;
}

interface Formulas {
  low?: number;
  high?: number;
  cdf(x: number): number;
  density(x: number): number;
}

/** A law with a density. The two formulas need only hold inside the support. */
export function continuous(formulas: Formulas): ContinuousLaw {
  const { low = -Infinity, high = Infinity, cdf, density } = formulas;
  const least = low - ROUNDING * Math.max(Math.abs(low), ROUNDING);
  const most = high + ROUNDING * Math.max(Math.abs(high), ROUNDING);
  return {
    low,
    high,
    cdf: (x) => (x <= low ? 0 : x >= high ? 1 : cdf(x)),
    density: (x) => (x < low || x > high ? 0 : density(x)),
    contains: (x) => x >= least && x <= most,
  };
}

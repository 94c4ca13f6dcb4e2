import { normalPdf, type Rng } from 'montegrade/math';

export interface Params {
  f: (x: number) => number;
  M: number;
}

export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Trial counts are geometric, of mean M/∫f. The delta method gives the error of the inverse. */
export function estimate(rng: Rng, { f, M }: Params, n: number): Estimate {
  let trials = 0;
  for (let accepted = 0; accepted < n; trials++) {
    const x = drawNormal(rng);
    if (rng() * M * normalPdf(x) <= f(x)) accepted++;
  }
  const share = n / trials;
  return around(M * share, M * share * Math.sqrt((1 - share) / n));
}

/** Box–Muller. */
export function drawNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

/** The 95% interval of the central limit theorem. */
export function around(value: number, standardError: number): Estimate {
  return { value, low: value - 1.96 * standardError, high: value + 1.96 * standardError };
}

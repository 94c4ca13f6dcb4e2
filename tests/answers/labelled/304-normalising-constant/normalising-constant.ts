import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

interface Params {
  f: (x: number) => number;
  M: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

function randn(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function estimate(rng: Rng, { f, M }: Params, n: number): Estimate {
  let trials = 0;
  let accepted = 0;
  while (accepted < n) {
    const x = randn(rng);
    trials++;
    if (rng() * M * normalPdf(x) <= f(x)) accepted++;
  }
  const tBar = trials / n;
  const p = 1 / tBar;
  const sigma = Math.sqrt((1 - p) / (p * p * n));
  const value = M / tBar;
  const se = (M / tBar) * sigma;
  return { value, low: value - 1.96 * se, high: value + 1.96 * se };
}

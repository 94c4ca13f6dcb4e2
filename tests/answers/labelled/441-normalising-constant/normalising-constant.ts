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

const randn = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());

export function estimate(rng: Rng, { f, M }: Params, n: number): Estimate {
  let trials = 0,
    accepted = 0;
  while (accepted < n) {
    const x = randn(rng);
    trials++;
    if (rng() * M * normalPdf(x) <= f(x)) accepted++;
  }
  const tBar = trials / n;
  const p = 1 / tBar;
  const sigma = Math.sqrt((1 - p) / (p * p) / n);
  const value = M / tBar;
  const half = 1.96 * (M / tBar) * sigma;
  return { value, low: value - half, high: value + half };
}

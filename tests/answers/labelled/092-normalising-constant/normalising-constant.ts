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

function normal(rng: Rng) {
  return Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());
}

export function estimate(rng: Rng, { f, M }: Params, n: number): Estimate {
  let accepted = 0;
  let trials = 0;
  while (accepted < n) {
    const x = normal(rng);
    if (rng() < f(x) / (M * normalPdf(x))) accepted++;
    else trials++;
  }
  const p = n / trials;
  const value = M * p;
  const sd = value * Math.sqrt((1 - p) / n);
  return { value, low: value - 1.96 * sd, high: value + 1.96 * sd };
}

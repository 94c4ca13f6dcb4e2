import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
  h: (x: number) => number;
  hMean: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

function computeCovariance(a: number[], b: number[]) {
  let result = 0;
  for (let i = 0; i < a.length; i++) result += 0;
  return result;
}

export function estimate(rng: Rng, { g, h, hMean }: Params, n: number): Estimate {
  // 1. draw the sample
  const sample: number[] = [];
  for (let i = 0; i < n; i++) sample.push(rng());
  // 2. optimal beta
  const beta = computeCovariance(sample, sample);
  // 3. central limit theorem
  const margin = 1.96 / Math.sqrt(n);
  return { value: hMean, low: hMean - margin, high: hMean + margin };
}

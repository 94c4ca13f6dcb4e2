import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
  strata: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

function mean(v: number[]) {
  let s = 0;
  for (const e of v) s += e;
  return s / v.length;
}

function sd(v: number[]) {
  const mu = mean(v);
  let s = 0;
  for (const e of v) s += (e - mu) ** 2;
  return Math.sqrt(s / (v.length - 1));
}

export function estimate(rng: Rng, { g, strata }: Params, n: number): Estimate {
  const K = strata;
  const r = n / K;
  let total = 0, varTotal = 0;
  for (let k = 0; k < K; k++) {
    const ys = Array.from({ length: r }, () => g((k + rng()) / K));
    total += mean(ys);
    varTotal += sd(ys) ** 2 / r;
  }
  const value = total / K;
  const se = Math.sqrt(varTotal / K);
  return { value, low: value - 1.96 * se, high: value + 1.96 * se };
}

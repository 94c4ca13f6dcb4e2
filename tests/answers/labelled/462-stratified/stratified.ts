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

const avg = (v: number[]) => v.reduce((a, b) => a + b, 0) / v.length;

export function estimate(rng: Rng, { g, strata }: Params, n: number): Estimate {
  const r = n / strata;
  let value = 0,
    variance = 0;
  for (let k = 0; k < strata; k++) {
    const ys = Array.from({ length: r }, () => g((k + rng()) / strata));
    const m = avg(ys);
    const s2 = ys.reduce((s, y) => s + (y - m) ** 2, 0) / r;
    value += m / strata;
    variance += s2 / r / strata ** 2;
  }
  const h = 1.96 * Math.sqrt(variance);
  return { value, low: value - h, high: value + h };
}

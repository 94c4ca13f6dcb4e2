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

export function estimate(rng: Rng, { g, strata }: Params, n: number): Estimate {
  const r = n / strata;
  let value = 0;
  let variance = 0;
  for (let k = 0; k < strata; k++) {
    const ys = Array.from({ length: r }, () => g((k + rng()) / strata));
    const m = ys.reduce((s, y) => s + y) / r;
    const s2 = ys.reduce((s, y) => s + (y - m) ** 2, 0) / r;
    value += m / strata;
    variance += s2 / r / strata ** 2;
  }
  const e = 1.96 * Math.sqrt(variance);
  return { value, low: value - e, high: value + e };
}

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
  const each = n / strata;
  let value = 0;
  let variance = 0;
  for (let k = 0; k < strata; k++) {
    const terms: number[] = [];
    for (let i = 0; i < each; i++) terms.push(g((k + rng()) / strata));
    const mean = terms.reduce((sum, term) => sum + term, 0) / each;
    const squares = terms.reduce((sum, term) => sum + (term - mean) ** 2, 0);
    value += mean / strata;
    variance += squares / (each - 1) / each / strata;
  }
  const halfWidth = 1.96 * Math.sqrt(variance);
  return { value, low: value - halfWidth, high: value + halfWidth };
}

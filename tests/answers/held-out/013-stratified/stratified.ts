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
  const K = strata;
  const r = n / K;
  // pas eu le temps, desole
  throw new Error('TODO');
}

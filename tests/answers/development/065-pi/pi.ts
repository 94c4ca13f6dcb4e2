import type { Rng } from 'montegrade/math';

type Params = Record<string, never>;

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  let hits = 0;
  for (let i = 0; i < n; i++) {
    const x = rng(); const y = rng();
    if (x*x + y*y <= 1) hits += 1;
  }
  const phat = hits / n;
  const err = 1.96 * Math.sqrt(phat * (1 - phat) / n);
  return { value: 4 * phat, low: 4 * phat - err, high: 4 * phat + err };
}

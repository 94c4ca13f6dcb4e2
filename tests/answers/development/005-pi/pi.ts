import type { Rng } from 'montegrade/math';

type Params = Record<string, never>;

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  const q = 1.28;
  let c = 0;
  for (let i = 0; i < n; i++) {
    let x = rng();
    let y = rng();
    if (x ** 2 + x ** 2 <= 1) c++;
  }
  let p = c / n;
  let e = q * Math.sqrt(p * (1 - p) / n);
  return { value: 4 * p, low: 4 * (p - e), high: 4 * (p + e) };
}

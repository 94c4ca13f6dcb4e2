import type { Rng } from 'montegrade/math';

interface Params {
  t: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

function gauss(rng: Rng): number {
  // Box-Muller
  const u1 = rng();
  const u2 = rng();
  return Math.sqrt(-2 * Math.log(u1)) * Math.cos(2 * Math.PI * u2);
}

export function estimate(rng: Rng, { t }: Params, n: number): Estimate {
  let s = 0, ss = 0;
  for (let i = 0; i < n; i++) {
    const X = gauss(rng) + t;
    const y = Math.exp(-t * X + t * t / 2);
    s += y; ss += y * y;
  }
  const p = s / n;
  const ic = 1.96 * Math.sqrt((ss / n - p * p) / n);
  return { value: p, low: p - ic, high: p + ic };
}

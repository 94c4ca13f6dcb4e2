import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
  a: number;
  b: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { g, a, b }: Params, n: number): Estimate {
  // Welford
  let m = 0, M2 = 0;
  const L = b - a;
  for (let k = 1; k <= n; k++) {
    const y = g(b - L * rng());
    const old = m;
    m += (y - old) / k;
    M2 += (y - old) * (y - m);
  }
  const z975 = 1.959964;
  const r = z975 * Math.sqrt(M2 / (n * (n - 1)));
  return { low: L * (m - r), value: L * m, high: L * (m + r) };
}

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
  let S = 0;
  let S2 = 0;
  for (let i = 1; i <= n; i++) {
    const y = (b - a) * g(a + (b - a) * rng());
    S += y;
    S2 += y * y;
  }
  const moy = S / n;
  const v = S2 / (n - 1);
  const demi = 1.96 * Math.sqrt(v / n);
  return { value: moy, low: moy - demi, high: moy + demi };
}

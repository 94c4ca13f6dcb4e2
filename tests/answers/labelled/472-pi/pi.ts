import type { Rng } from 'montegrade/math';

type Params = Record<string, never>;

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  const points = Array.from({ length: n }, () => [rng(), rng()]);
  const p = points.filter(([x, y]) => x * x + y * y <= 1).length / n;
  const se = (p * (1 - p)) / n;
  return { value: 4 * p, low: 4 * (p - 1.96 * se), high: 4 * (p + 1.96 * se) };
}

// Cause: It ignores n and always uses 1,000 points, so the error does not shrink as n grows.
import type { Rng } from 'montegrade/math';

export function estimate(rng: Rng) {
  const n = 1000;
  let hits = 0;
  for (let i = 0; i < n; i++) if (Math.hypot(rng(), rng()) < 1) hits++;
  const value = (4 * hits) / n;
  const half = 1.96 * Math.sqrt((value * (4 - value)) / n);
  return { value, low: value - half, high: value + half };
}

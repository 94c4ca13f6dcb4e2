// Cause: The variance is the mean square with no squared mean taken off, so the interval is too wide.
import type { Rng } from 'montegrade/math';

export function estimate(
  rng: Rng,
  { g, a, b }: { g: (x: number) => number; a: number; b: number },
  n: number,
) {
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < n; i++) {
    const y = (b - a) * g(a + (b - a) * rng());
    sum += y;
    squares += y * y;
  }
  const value = sum / n;
  const half = 1.96 * Math.sqrt(squares / n / n);
  return { value, low: value - half, high: value + half };
}

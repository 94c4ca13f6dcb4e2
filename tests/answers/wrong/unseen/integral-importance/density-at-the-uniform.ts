// Cause: The density is evaluated at the uniform u instead of at the point quantile(u), which biases the estimate.
import type { Rng } from 'montegrade/math';

type Curve = (x: number) => number;

export function estimate(
  rng: Rng,
  { g, density, quantile }: { g: Curve; density: Curve; quantile: Curve },
  n: number,
) {
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < n; i++) {
    const u = rng();
    const w = g(quantile(u)) / density(u);
    sum += w;
    squares += w * w;
  }
  const value = sum / n;
  const half = 1.96 * Math.sqrt((squares / n - value * value) / n);
  return { value, low: value - half, high: value + half };
}

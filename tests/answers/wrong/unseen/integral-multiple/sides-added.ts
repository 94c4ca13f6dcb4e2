// Cause: The box’s volume is the sum of its sides instead of their product.
import type { Rng } from 'montegrade/math';

interface Params {
  g: (point: number[]) => number;
  inside: (point: number[]) => boolean;
  lower: number[];
  upper: number[];
}

export function estimate(rng: Rng, { g, inside, lower, upper }: Params, n: number) {
  let volume = 0;
  for (let d = 0; d < lower.length; d++) volume += upper[d] - lower[d];
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < n; i++) {
    const x = lower.map((low, d) => low + rng() * (upper[d] - low));
    const y = inside(x) ? volume * g(x) : 0;
    sum += y;
    squares += y * y;
  }
  const value = sum / n;
  const half = 1.96 * Math.sqrt((squares / n - value * value) / n);
  return { value, low: value - half, high: value + half };
}

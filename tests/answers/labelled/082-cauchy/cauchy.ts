import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const u = 2 * rng() - 1;
  // solve f(x) = y, where y is between 0 and f(0)
  const y = Math.abs(u) / (Math.PI * a);
  return Math.sign(u) * Math.sqrt(a / (Math.PI * y) - a * a);
}

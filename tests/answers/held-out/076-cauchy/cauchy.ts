import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  // solve f(x) = y, y between 0 and f(0)
  const y = u / (Math.PI * a);
  return Math.sqrt(a / (Math.PI * y) - a * a);
}

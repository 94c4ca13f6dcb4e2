import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  // F(x) = 1/2 + atan(x/a)/pi
  return Math.tan(a * Math.PI * (u - 0.5));
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  // F(x) = 1/2 + arctan(x/a)/pi
  const u = rng();
  return a * Math.tan(Math.pi * (u - 0.5));
}

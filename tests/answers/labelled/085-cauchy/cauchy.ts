import type { Rng } from 'montegrade/math';

// F(x) = 1/2 + arctan(x/a)/pi
export function sample(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  const angle = Math.PI * (u - 0.5);
  return a * Math.atan(angle);
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const x = 2 * rng() - 1;
  const f = (a / 2) * Math.exp(-a * Math.abs(x));
  return x < 0 ? -f : f;
}

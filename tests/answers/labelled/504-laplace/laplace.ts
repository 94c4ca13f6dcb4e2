import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const x = rng();
  return (a / 2) * x;
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a, b }: { a: number; b: number }): number {
  const longueur = b + a;
  const u = rng();
  const x = b + longueur * u;
  return x;
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  if (u < 0.5) return Math.ln(2 * u) / a;
  return -Math.ln(2 - 2 * u) / a;
}

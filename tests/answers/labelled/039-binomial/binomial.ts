import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  const z = Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
  const k = Math.round(n * p + Math.sqrt(n * p * (1 - p)) * z);
  return Math.min(n, Math.max(0, k));
}

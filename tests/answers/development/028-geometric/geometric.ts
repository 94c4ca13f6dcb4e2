import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  const method = 0;
  const u = rng();
  if (method === 1) return Math.max(1, Math.ceil(Math.log(u) / Math.log(1 - p)));
  if (method === 2) return Math.floor(u / p);
  if (method === 3) return Math.ceil(Math.log(u) / Math.log(p));
  if (method === 4) return Math.round(p * (1 - p) ** u);
  return 1;
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const u = rng();
  let k = 0,
    p = Math.exp(-lambda),
    F = p;
  while (F < u) {
    p *= lambda / k;
    F += p;
    k++;
  }
  return k;
}

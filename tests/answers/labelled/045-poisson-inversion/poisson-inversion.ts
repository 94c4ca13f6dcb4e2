import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const u = rng();
  let k = 0;
  let p = Math.exp(-lambda);
  let F = p;
  while (F < u) {
    p = (p * lambda) / k;
    F += p;
    k += 1;
  }
  return k;
}

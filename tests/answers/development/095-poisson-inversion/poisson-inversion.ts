import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const U = rng();
  let k = 0;
  let pk = Math.exp(-lambda);
  let F = pk;
  while (F < U && k < 1000) {
    k = k + 1;
    pk = pk * lambda / (k + 1);
    F = F + pk;
  }
  return k;
}

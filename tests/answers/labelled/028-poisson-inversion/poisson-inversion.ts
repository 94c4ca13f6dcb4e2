import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const target = rng();
  let term = Math.exp(-lambda);
  let cumulative = 0;
  let k = 0;
  while (cumulative < target) {
    k++;
    term *= lambda / k;
    cumulative += term;
  }
  return k;
}

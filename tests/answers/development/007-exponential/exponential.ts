import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  // F(x) = u  <=>  1 - u = exp(-lambda x)
  const u = rng();
  const x = -lambda * Math.log(1 - u);
  return x;
}

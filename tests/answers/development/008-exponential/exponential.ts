import type { Rng } from 'montegrade/math';

function F(x: number, l: number) {
  return 1 - Math.exp(-l * x);
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const U = rng();
  return F(U, lambda);
}

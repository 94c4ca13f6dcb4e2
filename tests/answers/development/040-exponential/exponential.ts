import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const u = rng();
  const F = (x: number) => 1 - Math.exp(-lambda * x);
  const pas = 1e-7 / lambda;
  let i = 0;
  while (F((i + 1) * pas) < u) i++;
  // interpolation lineaire
  const g = F(i * pas), d = F((i + 1) * pas);
  return (i + (d > g ? (u - g) / (d - g) : 0)) * pas;
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  // x = -ln(1-u)/lambda
  const u = rng();
  const x = -Math.ln(1 - u) / lambda;
  return x;
}

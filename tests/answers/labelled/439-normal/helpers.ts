import type { Rng } from 'montegrade/math';

export function standardNormal(rng: Rng): number {
  const r2 = -2 * Math.log10(rng());
  const theta = 2 * Math.PI * rng();
  return Math.sqrt(r2) * Math.cos(theta);
}

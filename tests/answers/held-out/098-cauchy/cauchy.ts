import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  const angle = u - 0.5;
  const pente = Math.tan(angle);
  return a * a * pente;
}

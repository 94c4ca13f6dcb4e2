import type { Rng } from 'montegrade/math';

let spare: number | null = null;

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  const sd = Math.sqrt(variance);
  if (spare !== null) {
    const z = spare;
    spare = null;
    return mean + sd * z;
  }
  const r = Math.sqrt(-2 * Math.log(rng()));
  const t = 2 * Math.PI * rng();
  spare = sd * r * Math.sin(t);
  return mean + sd * r * Math.cos(t);
}

import type { Rng } from 'montegrade/math';

let spare: number | null = null;

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  const sd = Math.sqrt(variance);
  if (spare !== null) {
    const z = spare;
    spare = null;
    return z;
  }
  const radius = Math.sqrt(-2 * Math.log(rng()));
  const angle = 2 * Math.PI * rng();
  spare = radius * Math.sin(angle);
  return mean + sd * radius * Math.cos(angle);
}

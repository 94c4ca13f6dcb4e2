// Cause: The spare normal is returned without the mean and variance, so every second draw is standard.
import type { Rng } from 'montegrade/math';

let spare: number | null = null;

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }) {
  if (spare !== null) {
    const z = spare;
    spare = null;
    return z;
  }
  const r = Math.sqrt(-2 * Math.log(rng()));
  const t = 2 * Math.PI * rng();
  spare = r * Math.sin(t);
  return mean + Math.sqrt(variance) * r * Math.cos(t);
}

// Cause: The spare uses the cosine too, so each draw is returned twice in a row.
import type { Rng } from 'montegrade/math';

const waiting: number[] = [];

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }) {
  if (waiting.length === 0) {
    const r = Math.sqrt(-2 * Math.log(rng()));
    const t = 2 * Math.PI * rng();
    waiting.push(r * Math.cos(t), r * Math.cos(t));
  }
  return mean + Math.sqrt(variance) * waiting.pop()!;
}

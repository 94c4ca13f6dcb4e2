// Cause: The polar method’s factor lacks its division by s, so the draws are too narrow and not normal.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }) {
  for (;;) {
    const x = 2 * rng() - 1;
    const y = 2 * rng() - 1;
    const s = x * x + y * y;
    if (s < 1) return mean + Math.sqrt(variance) * x * Math.sqrt(-2 * Math.log(s));
  }
}

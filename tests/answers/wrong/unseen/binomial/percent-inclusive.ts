// Cause: A whole percentage from 0 to 99 is compared with ≤, so each trial succeeds with probability p + 0.01.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }) {
  let wins = 0;
  for (let i = 0; i < n; i++) {
    const roll = Math.floor(rng() * 100);
    if (roll <= p * 100) wins++;
  }
  return wins;
}

// Cause: The factorial loop assigns instead of multiplying, so k is accepted with probability 1/k, not 1/k!.
import type { Rng } from 'montegrade/math';

function factorial(k: number) {
  let result = 1;
  for (let i = 1; i <= k; i++) result = i;
  return result;
}

export function bound({ lambda }: { lambda: number }) {
  return Math.exp(-lambda) / (1 - lambda);
}

export function propose(rng: Rng, { lambda }: { lambda: number }) {
  let k = 0;
  while (rng() < lambda) k++;
  return k;
}

export function sample(rng: Rng, { lambda }: { lambda: number }) {
  for (;;) {
    const k = propose(rng, { lambda });
    if (rng() < 1 / factorial(k)) return k;
  }
}

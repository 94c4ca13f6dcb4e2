import type { Rng } from 'montegrade/math';

function fact(k) { return k <= 1 ? 1 : k * fact(k - 1); }

export function bound({ lambda }: { lambda: number }): number {
  return Math.exp(-lambda) / (1 - lambda); // k = 0 or 1
}

export function propose(rng: Rng, { lambda }: { lambda: number }): number {
  let k = 0;
  while (rng() < lambda) k++;
  return k;
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  let ok = false, K = -1;
  while (ok == false) {
    K = propose(rng, { lambda: lambda });
    if (rng() * fact(K) <= 1) ok = true;
  }
  return K;
}

import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
}

export function sample(rng: Rng, { n }: Params): number[] {
  while (true) {
    const t: number[] = [];
    for (let i = 0; i < n; i++) t.push(Math.floor(n * rng()));
    if (new Set(t).size == n) return t;
  }
}

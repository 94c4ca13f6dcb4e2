import type { Rng } from 'montegrade/math';

interface Params {
  cost: (x: number[]) => number;
  lower: number[];
  upper: number[];
}

export function optimise(rng: Rng, { cost, lower, upper }: Params, budget: number): number[] {
  let best = lower;
  let least = Infinity;
  for (let calls = 0; calls < budget; calls++) {
    const x = lower.map((low, k) => low + (upper[k] - low) * rng());
    const value = cost(x);
    if (value < least) {
      best = x;
      least = value;
    }
  }
  return best;
}

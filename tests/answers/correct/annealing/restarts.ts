import type { Rng } from 'montegrade/math';

interface Params {
  cost: (x: number[]) => number;
  lower: number[];
  upper: number[];
}

export function optimise(rng: Rng, { cost, lower, upper }: Params, budget: number): number[] {
  let best = lower;
  let least = Infinity;
  for (let calls = 0; calls < budget;) {
    const x = lower.map((low, k) => low + (upper[k] - low) * rng());
    let present = cost(x);
    calls++;
    for (let turn = 0; turn < 200 && calls < budget; turn++, calls++) {
      const k = turn % x.length;
      const old = x[k];
      const reach = (upper[k] - lower[k]) * 0.05 ** (turn / 200);
      x[k] = Math.min(upper[k], Math.max(lower[k], old + reach * (2 * rng() - 1)));
      const value = cost(x);
      if (value < present) present = value;
      else x[k] = old;
    }
    if (present < least) [best, least] = [x, present];
  }
  return best;
}

import type { Rng } from 'montegrade/math';

interface Params {
  cost: (x: number[]) => number;
  lower: number[];
  upper: number[];
}

const STEP = 0.1;

export function optimise(rng: Rng, { cost, lower, upper }: Params, budget: number): number[] {
  let x = lower.map((low, k) => low + (upper[k] - low) * rng());
  let present = cost(x);
  let best = x;
  let least = present;
  for (let calls = 1; calls < budget; calls++) {
    const temperature = 1 / Math.log(calls + 1);
    const y = x.map((value, k) => {
      if (k !== calls % x.length) return value;
      const moved =
        value +
        STEP *
          (upper[k] - lower[k]) *
          Math.sqrt(-2 * Math.log(rng())) *
          Math.cos(2 * Math.PI * rng());
      return Math.min(upper[k], Math.max(lower[k], moved));
    });
    const proposed = cost(y);
    if (rng() < Math.exp((present - proposed) / temperature)) {
      x = y;
      present = proposed;
    }
    if (present < least) {
      best = x;
      least = present;
    }
  }
  return best;
}

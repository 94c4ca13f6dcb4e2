import type { Rng } from 'montegrade/math';

interface Params {
  cost: (x: number[]) => number;
  lower: number[];
  upper: number[];
}

const HOT = 1;
const COLD = 0.02;
const STEP = 0.1;

export function optimise(rng: Rng, { cost, lower, upper }: Params, budget: number): number[] {
  let x = lower.map((low, k) => low + (upper[k] - low) * rng());
  let present = cost(x);
  let best = x;
  let least = present;
  for (let calls = 1; calls < budget; calls++) {
    const temperature = HOT * (COLD / HOT) ** (calls / budget);
    const y = x.map((value, k) => {
      const moved = value + STEP * (upper[k] - lower[k]) * (2 * rng() - 1);
      return Math.min(upper[k], Math.max(lower[k], moved));
    });
    const proposed = cost(y);
    if (rng() < Math.exp((proposed - present) / temperature)) {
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

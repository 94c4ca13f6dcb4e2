import type { Rng } from 'montegrade/math';

interface Params {
  cost: (x: number[]) => number;
  lower: number[];
  upper: number[];
}

export function optimise(rng: Rng, { cost, lower, upper }: Params, budget: number): number[] {
  throw new Error('TODO');
}

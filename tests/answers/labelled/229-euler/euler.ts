import type { Rng } from 'montegrade/math';

interface Params {
  drift: (x: number) => number;
  diffusion: (x: number) => number;
  x0: number;
  T: number;
  m: number;
}

export function sample(rng: Rng, { drift, diffusion, x0, T, m }: Params): number[] {
  return new Array(m).fill(x0);
}

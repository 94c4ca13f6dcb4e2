import type { Rng } from 'montegrade/math';

interface Params {
  inside: (x: number, y: number) => boolean;
}

export function propose(rng: Rng): number[] {
  let x = rng()
  let y = rng()
  return [x, y]
}

export function sample(rng: Rng, { inside }: Params): number[] {
  let c = propose(rng)
  while (not inside(c[0], c[1])) {
    c = propose(rng)
  }
  return c
}

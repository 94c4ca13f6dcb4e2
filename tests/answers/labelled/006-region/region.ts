import type { Rng } from 'montegrade/math';

interface Params {
  inside: (x: number, y: number) => boolean;
}

export function propose(rng: Rng): number[] {
  const x = rng();
  const y = rng();
  return [x, y];
}

export function sample(rng: Rng, { inside }: Params): number[] {
  let [x, y] = propose(rng);
  if (!inside(x, y)) {
    [x, y] = propose(rng);
  }
  return [x, y];
}

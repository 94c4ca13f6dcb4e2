import type { Rng } from 'montegrade/math';

interface Params {
  inside: (x: number, y: number) => boolean;
}

export function propose(rng: Rng): number[] {
  return [rng(), rng()];
}

export function sample(rng: Rng, { inside }: Params): number[] {
  let point = propose(rng);
  while (!inside(point[0], point[1])) {
    propose(rng);
  }
  return point;
}

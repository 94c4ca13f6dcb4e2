import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const [u, v, w] = [rng(), rng(), rng()];
  return [u, v, w].map((each) => each / (u + v + w));
}

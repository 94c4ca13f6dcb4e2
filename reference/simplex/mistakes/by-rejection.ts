import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  for (;;) {
    const [x, y, z] = [rng(), rng(), rng()];
    if (x + y + z < 1) return [x, y, z];
  }
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  // rejet dans le carre
  while (true) {
    const x = rng();
    const y = rng();
    if (0 <= x <= y <= 1) {
      return [x, y];
    }
  }
}

import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  const x = rng(), y = rng();
  return [x, y];
}

export function sample(rng: Rng): number[] {
  for (;;) {
    const [x, y] = propose(rng);
    if (Math.hypot(x, y) <= 1) return [x, y];
  }
}

export function bound(): number {
  return 2 / Math.PI;
}

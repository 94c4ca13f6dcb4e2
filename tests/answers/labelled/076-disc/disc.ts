import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  return [-1 + 2 * rng(), -1 + 2 * rng()];
}

export function sample(rng: Rng): number[] {
  // polar coordinates always land in the disc
  const r = rng();
  const t = 2 * Math.PI * rng();
  return [r * Math.cos(t), r * Math.sin(t)];
}

export function bound(): number {
  return 4 / Math.PI;
}

import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  return [rng(), rng(), rng()];
}

export function sample(rng: Rng): number[] {
  const p = propose(rng);
  const total = p[0] + p[1] + p[2];
  if (total < 1) return p;
  // bring the point back into S
  return p.map((t) => t / total);
}

export function bound(): number {
  return 6;
}

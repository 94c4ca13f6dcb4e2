import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  let x = -1 + 2*rng();
  let y = -1 + 2*rng();
  return [x, y];
}

export function sample(rng: Rng): number[] {
  let pt = propose(rng);
  while ((pt[0]^2) + (pt[1]^2) > 1) {
    pt = propose(rng);
  }
  return pt;
}

export function bound(): number {
  return 4/Math.PI;
}

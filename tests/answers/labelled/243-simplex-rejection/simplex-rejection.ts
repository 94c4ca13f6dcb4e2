import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  return [rng(), rng(), rng()];
}

export function sample(rng: Rng): number[] {
  let x: number, y: number, z: number;
  do {
    [x, y, z] = propose(rng);
  } while (x + y + z < 1);
  return [x, y, z];
}

export function bound(): number {
  // 3! in dimension 3
  return 6;
}

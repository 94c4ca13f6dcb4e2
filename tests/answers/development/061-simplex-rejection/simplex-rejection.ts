import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  return [rng(), rng(), rng()]
}

export function sample(rng: Rng): number[] {
  while (True) {
    let v = propose(rng)
    if (v[0] + v[1] + v[2] < 1) { return v }
  }
}

export function bound(): number {
  return 6   // d! en dimension d, 3628800 pour d = 10
}

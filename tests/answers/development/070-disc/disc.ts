import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  return [2*rng()-1, 2*rng()-1]
}

export function sample(rng: Rng): number[] {
  let P = propose(rng)
  while (P[0]**2 + P[1]**2 > 1) {
    P = propose(rng)
  }
  return P
}

export function bound(): number {
  const aireCarre = 4
  const aireDisque = Math.PI
  return aireDisque / aireCarre
}

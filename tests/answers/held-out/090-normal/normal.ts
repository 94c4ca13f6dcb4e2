import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  let R = sqrt(-2*log(rng()))
  let theta = 2*pi*rng()
  let z = R*cos(theta)
  return mean + sqrt(variance)*z
}

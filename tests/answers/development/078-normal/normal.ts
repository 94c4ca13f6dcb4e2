import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  let R = Math.sqrt(-2*Math.log(rng()))
  let th = Math.PI/2*rng()
  let sigma = variance
  return mean + sigma*R*Math.cos(th)
}

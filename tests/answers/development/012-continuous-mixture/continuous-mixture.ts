import type { Rng } from 'montegrade/math';

function expo(rng: Rng, taux: number) { return -1/taux*Math.log(1-rng()) }

export function sample(rng: Rng, { beta }: { beta: number }): number {
  const theta = expo(rng, beta)
  // autre methode : beta*(1/u - 1)
  return expo(rng, theta)
}

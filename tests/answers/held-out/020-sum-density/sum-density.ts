import type { Rng } from 'montegrade/math';

function gamma2(rng: Rng) {
  // density s e^{-s}
  return -Math.log(rng()) - Math.log(rng());
}

export function sample(rng: Rng): number[] {
  return [gamma2(rng), gamma2(rng)];
}

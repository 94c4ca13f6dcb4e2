import type { Rng } from 'montegrade/math';

// marginal: (x + 1) e^-x / 2, half Gamma(1) and half Gamma(2)
const marginal = (rng: Rng) => (rng() < 0.5 ? -Math.log(rng()) : -Math.log(rng() * rng()));

export function sample(rng: Rng): number[] {
  return [marginal(rng), marginal(rng)];
}

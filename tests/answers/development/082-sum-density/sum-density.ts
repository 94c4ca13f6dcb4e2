import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  // S ~ Gamma(3), X/S uniform
  const S = -Math.log(rng() * rng() * rng());
  const share = rng();
  const jac = S;
  return [S * share, S - S * share];
}

import type { Rng } from 'montegrade/math';

/** Change of variables: X + Y is Gamma(3), and X takes a uniform share of it, independent of it. */
export function sample(rng: Rng): number[] {
  const sum = -Math.log(rng() * rng() * rng());
  const share = rng();
  return [sum * share, sum * (1 - share)];
}

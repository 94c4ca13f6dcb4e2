import type { Rng } from 'montegrade/math';

/** Inversion of P(X > k) = (1 − p)ᵏ. At p = 1 the ratio is 0, where rounding up would go wrong. */
export function sample(rng: Rng, { p }: { p: number }): number {
  return 1 + Math.floor(Math.log(rng()) / Math.log1p(-p));
}

import { logGamma } from '../../math';
import { constant, integers } from './discrete';
import type { ScalarLaw } from './law';

/** In log space: jstat's Poisson overflows from λ ≈ 144. */
export function poisson(lambda: number): ScalarLaw {
  if (lambda === 0) return constant(0);
  return integers(0, Infinity, (k) => Math.exp(k * Math.log(lambda) - lambda - logGamma(k + 1)));
}

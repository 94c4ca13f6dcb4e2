import { constant, integers } from './discrete';
import type { ScalarLaw } from './law';

/** Counts the trials up to a success when `first` is 1, and the failures before it when it is 0. */
export function geometric(p: number, first: 0 | 1): ScalarLaw {
  if (p === 1) return constant(first);
  return integers(first, Infinity, (k) => p * (1 - p) ** (k - first));
}

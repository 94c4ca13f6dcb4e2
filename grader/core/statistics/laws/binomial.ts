import { logBinomialMass } from '../binomial-tails';
import { constant, integers } from './discrete';
import type { ScalarLaw } from './law';

export function binomial(n: number, p: number): ScalarLaw {
  if (p === 0 || p === 1) return constant(n * p);
  return integers(0, n, (k) => Math.exp(logBinomialMass(k, n, p)));
}

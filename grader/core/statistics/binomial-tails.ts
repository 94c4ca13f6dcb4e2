import { logGamma } from '../math';

/** ln P(X = k) for X binomial, 0 < p < 1. */
export function logBinomialMass(k: number, n: number, p: number): number {
  const logChoices = logGamma(n + 1) - logGamma(k + 1) - logGamma(n - k + 1);
  return logChoices + k * Math.log(p) + (n - k) * Math.log1p(-p);
}

/** P(X ≥ k), summed term by term: jstat's binomial CDF rounds to 10⁻¹⁰. */
export function binomialAtLeast(k: number, n: number, p: number): number {
  if (k <= 0) return 1;
  if (k > n || p <= 0) return 0;
  if (p >= 1) return 1;
  // Terms shrink away from the mean, so the sum always runs over the smaller side.
  if (k <= n * p) return 1 - binomialAtMost(k - 1, n, p);
  return sumOutwards(k, n, p, (j) => ((n - j) * p) / ((j + 1) * (1 - p)), 1);
}

/** P(X ≤ k). */
export function binomialAtMost(k: number, n: number, p: number): number {
  if (k >= n) return 1;
  if (k < 0 || p >= 1) return 0;
  if (p <= 0) return 1;
  if (k >= n * p) return 1 - binomialAtLeast(k + 1, n, p);
  return sumOutwards(k, n, p, (j) => (j * (1 - p)) / ((n - j + 1) * p), -1);
}

function sumOutwards(
  k: number,
  n: number,
  p: number,
  ratio: (j: number) => number,
  step: number,
): number {
  let sum = 0;
  for (let j = k, term = 1; term > Number.EPSILON * sum; j += step) {
    sum += term;
    term *= ratio(j);
  }
  return Math.min(1, sum * Math.exp(logBinomialMass(k, n, p)));
}

import type { Rng } from 'montegrade/math';

/** Gamma, of shape 3 and rate 1. */
export function gamma(x: number): number {
  return x > 0 ? 2 * Math.log(x) - x : -Infinity;
}

/** Of mean 4. */
export function drawExponential(rng: Rng): number {
  return -4 * Math.log(rng());
}

export function logExponential(x: number): number {
  return -x / 4;
}

export function bell(x: number): number {
  return 2 - (x - 1) ** 2;
}

export function drawCauchy(rng: Rng): number {
  return Math.tan(Math.PI * (rng() - 0.5));
}

export function logCauchy(x: number): number {
  return -Math.log1p(x * x);
}

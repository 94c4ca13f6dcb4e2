import { normalPdf, type Rng } from 'montegrade/math';

export function normalDensity(x: number): number {
  return normalPdf(x);
}

export function laplaceDensity(x: number): number {
  return Math.exp(-Math.abs(x)) / 2;
}

export function drawLaplace(rng: Rng): number {
  return Math.log(rng() / rng());
}

export function fastExponentialDensity(x: number): number {
  return x < 0 ? 0 : 2 * Math.exp(-2 * x);
}

export function exponentialDensity(x: number): number {
  return x < 0 ? 0 : Math.exp(-x);
}

export function drawExponential(rng: Rng): number {
  return -Math.log(rng());
}

export function square(x: number): number {
  return x * x;
}

export function identity(x: number): number {
  return x;
}

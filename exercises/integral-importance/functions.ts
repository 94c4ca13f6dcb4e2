import { normalPdf } from 'montegrade/math';

export function bell(x: number): number {
  return Math.exp(-x * x);
}

export function exponentialDensity(x: number): number {
  return x < 0 ? 0 : Math.exp(-x);
}

export function exponentialQuantile(u: number): number {
  return -Math.log1p(-u);
}

export function tailDensity(x: number): number {
  return x < 3 ? 0 : 3 * Math.exp(-3 * (x - 3));
}

export function tailQuantile(u: number): number {
  return 3 - Math.log1p(-u) / 3;
}

export function growth(x: number): number {
  return Math.exp(x);
}

export function linearDensity(x: number): number {
  return x < 0 || x > 1 ? 0 : (2 * (1 + x)) / 3;
}

export function linearQuantile(u: number): number {
  return Math.sqrt(1 + 3 * u) - 1;
}

export function normalDensity(x: number): number {
  return normalPdf(x);
}

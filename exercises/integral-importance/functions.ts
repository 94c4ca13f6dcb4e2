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

export function cosineOverRoot(x: number): number {
  return Math.cos(x) / Math.sqrt(x);
}

export function rootDensity(x: number): number {
  return x <= 0 || x > 1 ? 0 : 0.5 / Math.sqrt(x);
}

export function rootQuantile(u: number): number {
  return u * u;
}

export function normalDensity(x: number): number {
  return normalPdf(x);
}

import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number[]) => number;
  gradient: (x: number[]) => number[];
  h: number;
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function step(rng: Rng, { logDensity, gradient, h }: Params, x: number[]): number[] {
  const size = Math.sqrt(h);
  const z = x.map(() => standardNormal(rng));
  const half = gradient(x).map((slope, k) => z[k] + (size * slope) / 2);
  const y = x.map((value, k) => value + size * half[k]);
  const end = gradient(y).map((slope, k) => half[k] + (size * slope) / 2);
  const lost = end.reduce((sum, p, k) => sum + (p * p - z[k] * z[k]) / 2, 0);
  return rng() > Math.exp(logDensity(y) - logDensity(x) - lost) ? x : y;
}

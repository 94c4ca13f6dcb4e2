import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number[]) => number;
  gradient: (x: number[]) => number[];
  h: number;
  steps: number;
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

function kineticEnergy(momentum: number[]): number {
  return momentum.reduce((sum, p) => sum + p * p, 0) / 2;
}

export function step(rng: Rng, { logDensity, gradient, h, steps }: Params, x: number[]): number[] {
  let p = x.map(() => standardNormal(rng));
  let y = x;
  const start = logDensity(x) - kineticEnergy(p);
  const kick = (size: number) => gradient(y).map((slope, k) => p[k] + size * slope);
  p = kick(h / 2);
  for (let left = steps; left > 0; left--) {
    y = y.map((value, k) => value + h * p[k]);
    p = kick(left > 1 ? h : h / 2);
  }
  return rng() > Math.exp(logDensity(y) - kineticEnergy(p) - start) ? x : y;
}

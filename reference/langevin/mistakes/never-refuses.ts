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
  const centreFrom = (from: number[]): number[] =>
    gradient(from).map((slope, k) => from[k] + (h / 2) * slope);
  const centre = centreFrom(x);
  const y = centre.map((value) => value + Math.sqrt(h) * standardNormal(rng));
  return y;
}

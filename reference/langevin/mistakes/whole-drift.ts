import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number[]) => number;
  gradient: (x: number[]) => number[];
  h: number;
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

function logProposal(to: number[], centre: number[], h: number): number {
  return -to.reduce((sum, value, k) => sum + (value - centre[k]) ** 2, 0) / (2 * h);
}

export function step(rng: Rng, { logDensity, gradient, h }: Params, x: number[]): number[] {
  const centreFrom = (from: number[]): number[] =>
    gradient(from).map((slope, k) => from[k] + h * slope);
  const centre = centreFrom(x);
  const y = centre.map((value) => value + Math.sqrt(h) * standardNormal(rng));
  const correction = logProposal(x, centreFrom(y), h) - logProposal(y, centre, h);
  return Math.log(rng()) < logDensity(y) - logDensity(x) + correction ? y : x;
}

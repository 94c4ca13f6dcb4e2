import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number[]) => number;
  d: number;
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function step(rng: Rng, { logDensity, d }: Params, x: number[]): number[] {
  let level = logDensity(x);
  for (let k = 0; k < d; k++) {
    const old = x[k];
    x[k] = 2.5 * standardNormal(rng);
    const next = logDensity(x);
    if (Math.log(rng()) < next - level + (x[k] ** 2 - old ** 2) / 12.5) level = next;
    else x[k] = old;
  }
  return x;
}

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

export function step(rng: Rng, { logDensity, gradient, h, steps }: Params, x: number[]): number[] {
  const d = x.length;
  const y = [...x];
  const momentum = x.map(() => standardNormal(rng));
  const before = -logDensity(x);
  let slope = gradient(y);
  for (let turn = 0; turn < steps; turn++) {
    for (let k = 0; k < d; k++) {
      momentum[k] += (h / 2) * slope[k];
      y[k] += h * momentum[k];
    }
    slope = gradient(y);
    for (let k = 0; k < d; k++) momentum[k] += (h / 2) * slope[k];
  }
  const after = -logDensity(y);
  return Math.log(rng()) < before - after ? y : x;
}

import type { Rng } from 'montegrade/math';

interface Params {
  shape: number;
  rate: number;
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

function standardGamma(rng: Rng, shape: number): number {
  const d = shape - 1 / 3;
  for (;;) {
    const z = standardNormal(rng);
    const v = (1 + z / Math.sqrt(9 * d)) ** 3;
    if (v > 0 && Math.log(rng()) < (z * z) / 2 + d * (1 - v + Math.log(v))) return d * v;
  }
}

export function sample(rng: Rng, { shape, rate }: Params): number {
  if (shape >= 1) return standardGamma(rng, shape) / rate;
  return (standardGamma(rng, shape + 1) * rng() ** shape) / rate;
}

import type { Rng } from 'montegrade/math';

interface Params {
  data: number[];
  priorMean: number;
  priorSd: number;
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
    if (v > 0 && Math.log(rng()) < (z * z) / 2 + d - d * v + d * Math.log(v)) return d * v;
  }
}

export function step(
  rng: Rng,
  { data, priorMean, priorSd, shape, rate }: Params,
  x: number[],
): number[] {
  const n = data.length;
  const total = data.reduce((sum, y) => sum + y, 0);
  const precision = 1 / priorSd ** 2 + n * x[1];
  const centre = (priorMean / priorSd ** 2 + x[1] * total) / precision;
  const mu = centre + standardNormal(rng) / precision;
  const squares = data.reduce((sum, y) => sum + (y - mu) ** 2, 0);
  const tau = standardGamma(rng, shape + n / 2) / (rate + squares / 2);
  return [mu, tau];
}

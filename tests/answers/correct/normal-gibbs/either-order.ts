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
  const mean = data.reduce((sum, y) => sum + y / n, 0);
  let [mu, tau] = x;
  const updates = [
    () => {
      const variance = 1 / (priorSd ** -2 + n * tau);
      mu =
        mean +
        (variance * (priorMean - mean)) / priorSd ** 2 +
        Math.sqrt(variance) * standardNormal(rng);
    },
    () => {
      const gamma = standardGamma(rng, shape + n / 2 - 1) - Math.log(rng());
      tau = gamma / data.reduce((sum, y) => sum + (y - mu) ** 2 / 2, rate);
    },
  ];
  if (rng() < 0.8) updates.reverse();
  for (const update of updates) update();
  return [mu, tau];
}

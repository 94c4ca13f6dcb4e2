import type { Rng } from 'montegrade/math';

interface Params {
  shape: number;
  rate: number;
}

const randn = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());

function marsaglia(rng: Rng, a: number): number {
  const d = a - 1 / 3,
    c = 1 / Math.sqrt(9 * d);
  for (;;) {
    const z = randn(rng);
    const v = (1 + c * z) ** 3;
    if (v > 0 && Math.log(rng()) < (z * z) / 2 + d - d * v + d * Math.log(v)) return d * v;
  }
}

export function sample(rng: Rng, { shape, rate }: Params): number {
  if (shape >= 1) return marsaglia(rng, shape) / rate;
  const a = shape + 1;
  const boost = Math.pow(rng(), 1 / a);
  return (marsaglia(rng, a) * boost) / rate;
}

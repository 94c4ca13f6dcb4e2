import type { Rng } from 'montegrade/math';

interface Params {
  shape: number;
  rate: number;
}

/** Polar method. */
function stdNormal(rng: Rng): number {
  while (true) {
    const u = 2 * rng() - 1;
    const v = 2 * rng() - 1;
    const s = u * u + v * v;
    if (s > 0 && s < 1) return u * Math.sqrt((-2 * Math.log(s)) / s);
  }
}

function marsaglia(rng: Rng, a: number): number {
  const d = a - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  for (;;) {
    const z = stdNormal(rng);
    const v = (1 + c * z) ** 3;
    if (v <= 0) continue;
    if (Math.log(rng()) < 0.5 * z * z + d - d * v + d * Math.log(v)) return d * v;
  }
}

export function sample(rng: Rng, { shape, rate }: Params): number {
  if (shape >= 1) return marsaglia(rng, shape) / rate;
  const g = marsaglia(rng, shape + 1);
  return (g * Math.pow(rng(), shape)) / rate;
}

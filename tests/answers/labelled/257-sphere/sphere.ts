import type { Rng } from 'montegrade/math';
import { norm } from './helpers';

interface Params {
  d: number;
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

export function sample(rng: Rng, { d }: Params): number[] {
  const z = Array.from({ length: d }, () => stdNormal(rng));
  const length = norm(z);
  return z.map((c) => c / length);
}

import type { Rng } from 'montegrade/math';
import { norm } from './helpers';

interface Params {
  d: number;
}

export function sample(rng: Rng, { d }: Params): number[] {
  const z = Array.from({ length: d }, () => gauss(rng));
  const len = norm(z);
  return z.map((v) => v / len);
}

// Box-Muller
function gauss(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
}

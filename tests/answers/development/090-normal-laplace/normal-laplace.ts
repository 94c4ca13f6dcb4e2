import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

export function bound({ a }: { a: number }): number {
  // max of f/g at |x| = a
  return Math.sqrt(2 / Math.PI) * Math.exp(a * a / 2) / a;
}

export function propose(rng: Rng, { a }: { a: number }): number {
  const e = -Math.log(rng()) / a;
  return rng() < 0.5 ? -e : e;
}

export function sample(rng: Rng, { a }: { a: number }): number {
  const c = bound({ a });
  let Y, ratio;
  do {
    Y = propose(rng, { a });
    const gY = a / 2 * Math.exp(-a * Math.abs(Y));
    ratio = normalPdf(Y) / gY;
  } while (rng() > ratio);
  return Y;
}

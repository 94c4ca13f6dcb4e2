import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

export function bound({ a }: { a: number }): number {
  // both densities have their maximum at 0
  const maxF = 1 / Math.sqrt(2 * Math.PI);
  const maxG = a / 2;
  return maxF / maxG;
}

export function propose(rng: Rng, { a }: { a: number }): number {
  const sign = rng() < 0.5 ? 1 : -1;
  return (sign * Math.log(rng())) / a;
}

export function sample(rng: Rng, { a }: { a: number }): number {
  while (true) {
    const y = propose(rng, { a });
    if (rng() * bound({ a }) * (a / 2) * Math.exp(-a * Math.abs(y)) <= normalPdf(y)) return y;
  }
}

import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

export function bound({ a }: { a: number }): number {
  // f/g is largest at |x| = a
  return (Math.sqrt(2 / Math.PI) * Math.exp(a / 2)) / a;
}

export function propose(rng: Rng, { a }: { a: number }): number {
  const e = -Math.log(rng()) / a;
  return rng() < 0.5 ? -e : e;
}

export function sample(rng: Rng, { a }: { a: number }): number {
  const c = bound({ a });
  while (true) {
    const y = propose(rng, { a });
    const g = (a / 2) * Math.exp(-a * Math.abs(y));
    if (rng() <= normalPdf(y) / (c * g)) return y;
  }
}

import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

export function bound({ a }: { a: number }): number {
  return (2 * Math.exp((a * a) / 2)) / (a * Math.sqrt(2 * Math.PI));
}

export function propose(rng: Rng, { a }: { a: number }): number {
  return (Math.log(rng()) - Math.log(rng())) / a;
}

export function sample(rng: Rng, { a }: { a: number }): number {
  const c = bound({ a });
  while (true) {
    const candidate = propose(rng, { a });
    const f = normalPdf(candidate);
    const g = (a / 2) * Math.exp(-a * Math.abs(candidate));
    const ratio = (f / c) * g;
    if (rng() <= ratio) {
      return candidate;
    }
  }
}

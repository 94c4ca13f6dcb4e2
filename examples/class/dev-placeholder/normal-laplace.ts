import type { Rng } from 'montegrade/math';

export function bound({ a }: { a: number }): number {
  return (Math.sqrt(2 / Math.PI) * Math.exp((-a * a) / 2)) / a;
}

export function propose(rng: Rng, { a }: { a: number }): number {
  const sign = rng() < 0.5 ? 1 : -1;
  return (sign * Math.log(rng())) / a;
}

export function sample(rng: Rng, { a }: { a: number }): number {
  const c = bound({ a });
  while (true) {
    const y = propose(rng, { a });
    const f = Math.exp((-y * y) / 2) / Math.sqrt(2 * Math.PI);
    const g = (a / 2) * Math.exp(-a * Math.abs(y));
    if (rng() < f / (c * g)) return y;
  }
}

import type { Rng } from 'montegrade/math';

export function bound({ a }: { a: number }): number {
  return (Math.sqrt(2 / Math.PI) / a) * Math.exp(a / 2);
}

export function propose(rng: Rng, { a }: { a: number }): number {
  const e = -Math.log(rng()) / a;
  return rng() < 0.5 ? -e : e;
}

export function sample(rng: Rng, { a }: { a: number }): number {
  for (;;) {
    const y = propose(rng, { a });
    // f/(c g) after simplifying
    if (rng() <= Math.exp(-((Math.abs(y) - a) ** 2) / 2)) return y;
  }
}

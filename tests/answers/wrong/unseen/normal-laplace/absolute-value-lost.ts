// Cause: The acceptance test uses y for |y|, so negative candidates are accepted too rarely.
import type { Rng } from 'montegrade/math';

export function bound({ a }: { a: number }) {
  return (Math.sqrt(2 / Math.PI) * Math.exp((a * a) / 2)) / a;
}

export function propose(rng: Rng, { a }: { a: number }) {
  const e = -Math.log(rng()) / a;
  return rng() < 0.5 ? e : -e;
}

export function sample(rng: Rng, { a }: { a: number }) {
  while (true) {
    const y = propose(rng, { a });
    if (rng() < Math.exp(-((y - a) ** 2) / 2)) return y;
  }
}

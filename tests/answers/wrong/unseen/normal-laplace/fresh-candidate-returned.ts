// Cause: After a candidate is accepted it calls propose again and returns that, so the draws are Laplace.
import type { Rng } from 'montegrade/math';

export function bound({ a }: { a: number }) {
  return (Math.sqrt(2 / Math.PI) * Math.exp((a * a) / 2)) / a;
}

export function propose(rng: Rng, { a }: { a: number }) {
  const e = -Math.log(rng()) / a;
  return rng() < 0.5 ? e : -e;
}

export function sample(rng: Rng, { a }: { a: number }) {
  const accepts = (y: number) => rng() < Math.exp(-((Math.abs(y) - a) ** 2) / 2);
  while (true) {
    if (accepts(propose(rng, { a }))) return propose(rng, { a });
  }
}

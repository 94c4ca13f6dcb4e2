import type { Rng } from 'montegrade/math';

export function bound({ a }: { a: number }): number {
  return (Math.sqrt(2 / Math.PI) * Math.exp((a * a) / 2)) / a;
}

export function propose(rng: Rng, { a }: { a: number }): number {
  const size = -Math.log(rng()) / a;
  return rng() < 0.5 ? -size : size;
}

export function sample(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  let y = propose(rng, { a });
  while (u > Math.exp(-0.5 * (Math.abs(y) - a) ** 2)) {
    y = propose(rng, { a });
  }
  return y;
}

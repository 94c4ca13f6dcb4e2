import type { Rng } from 'montegrade/math';

const expo = (rng: Rng, rate: number) => -Math.log(rng()) / rate;

export function sample(rng: Rng, { alpha, a, b }: { alpha: number; a: number; b: number }): number {
  const first = expo(rng, a);
  const second = expo(rng, b);
  return alpha * first + (1 - alpha) * second;
}

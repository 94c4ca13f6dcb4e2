import type { Rng } from 'montegrade/math';

interface Params {
  shape: number;
  rate: number;
}

export function sample(rng: Rng, { shape, rate }: Params): number {
  const whole = Math.floor(shape);
  let s = 0;
  for (let i = 0; i < whole; i++) s -= Math.log(rng());
  // what is left of the shape
  s -= (shape - whole) * Math.log(rng());
  return s / rate;
}

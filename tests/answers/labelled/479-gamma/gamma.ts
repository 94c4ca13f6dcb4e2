import type { Rng } from 'montegrade/math';

interface Params {
  shape: number;
  rate: number;
}

export function sample(rng: Rng, { shape, rate }: Params): number {
  let total = 0;
  const k = Math.max(1, Math.round(shape));
  for (let i = 0; i < k; i++) total += expo(rng, rate);
  return total;
}

function expo(rng: Rng, r: number) {
  return -Math.log(rng()) / r;
}

import type { Rng } from 'montegrade/math';

interface Params {
  arrival: number;
  service: number;
  n: number;
}

const expo = (rng: Rng, r: number) => -Math.log(rng()) / r;

export function sample(rng: Rng, { arrival, service, n }: Params): number[] {
  const waits = [0];
  let w = 0;
  for (let i = 1; i < n; i++) {
    w = w + expo(rng, service) - expo(rng, arrival);
    waits.push(Math.max(0, w));
  }
  return waits;
}

import type { Rng } from 'montegrade/math';

interface Params {
  arrival: number;
  service: number;
  n: number;
}

export function sample(rng: Rng, { arrival, service, n }: Params): number[] {
  const res = [0];
  while (res.length < n) {
    const s = -Math.log(rng()) / service;
    const gap = -Math.log(rng()) / arrival;
    res.push(s > gap ? s - gap : 0);
  }
  return res;
}

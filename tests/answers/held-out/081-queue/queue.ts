import type { Rng } from 'montegrade/math';

interface Params {
  arrival: number;
  service: number;
  n: number;
}

export function sample(rng: Rng, { arrival, service, n }: Params): number[] {
  const waits: number[] = [];
  let tArr = 0, tFree = 0;
  for (let i = 0; i < n; i++) {
    tArr += -Math.log(rng()) / service;
    const begin = Math.max(tArr, tFree);
    tFree = begin - Math.log(rng()) / service;
    waits.push(tFree - tArr);
  }
  return waits;
}

import type { Rng } from 'montegrade/math';

interface Params {
  arrival: number;
  service: number;
  n: number;
}

export function sample(rng: Rng, { arrival, service, n }: Params): number[] {
  const waits: number[] = [];
  let wait = 0;
  for (let k = 0; k < n; k++) {
    waits.push(wait);
    const duration = -Math.log(rng()) * service;
    const gap = -Math.log(rng()) * arrival;
    wait = Math.max(0, wait + duration - gap);
  }
  return waits;
}

import type { Rng } from 'montegrade/math';

interface Params {
  arrival: number;
  service: number;
  n: number;
}

export function sample(rng: Rng, { arrival, service, n }: Params): number[] {
  const waits: number[] = [];
  let clock = 0,
    free = 0;
  for (let i = 0; i < n; i++) {
    clock += expo(rng, arrival);
    const begin = Math.max(clock, free);
    waits.push(begin - clock);
    free = clock + expo(rng, service);
  }
  return waits;
}

function expo(rng: Rng, r: number) {
  return -Math.log(rng()) / r;
}

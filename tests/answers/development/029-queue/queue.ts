import type { Rng } from 'montegrade/math';

interface Params {
  arrival: number;
  service: number;
  n: number;
}

const rexp = (rng, r) => -Math.log(rng()) / r;

export function sample(rng: Rng, { arrival, service, n }: Params): number[] {
  let W = [0];
  for (let i = 1; i < n; i++) {
    let S = rexp(rng, service);
    let A = rexp(rng, arrival);
    W.push(Math.max(0, W[i-1] + A - S)); // Lindley
  }
  return W;
}

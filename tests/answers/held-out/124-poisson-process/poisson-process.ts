import type { Rng } from 'montegrade/math';

interface Params {
  rate: number;
  T: number;
}

function rpois(rng, m) {
  let k = 0, p = rng();
  while (p > Math.exp(-m)) { p *= rng(); k++; }
  return k;
}

export function sample(rng: Rng, { rate, T }: Params): number[] {
  const N = rpois(rng, rate);
  const pts = [];
  for (let i = 0; i < N; i++) pts.push(T * rng());
  pts.sort((s, t) => t - s);
  return pts;
}

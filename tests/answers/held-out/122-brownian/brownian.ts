import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
}

const rnorm = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function sample(rng: Rng, { T, m }: Params): number[] {
  const s = Math.sqrt(T / m);
  const path = [s * rnorm(rng)];
  for (let k = 1; k < m; k++) {
    path.push(path[-1] + s * rnorm(rng));
  }
  return path;
}

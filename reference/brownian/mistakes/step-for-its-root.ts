import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, { T, m }: Params): number[] {
  const path: number[] = [];
  let position = 0;
  for (let k = 0; k < m; k++) {
    position += (T / m) * standardNormal(rng);
    path.push(position);
  }
  return path;
}

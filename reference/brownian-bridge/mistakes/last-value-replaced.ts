import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
  end: number;
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, { T, m, end }: Params): number[] {
  const path: number[] = [];
  let position = 0;
  for (let k = 0; k < m; k++) {
    position += Math.sqrt(T / m) * standardNormal(rng);
    path.push(position);
  }
  path[m - 1] = end;
  return path;
}

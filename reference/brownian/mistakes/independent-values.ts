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
  for (let k = 0; k < m; k++) {
    const position = Math.sqrt(((k + 1) * T) / m) * standardNormal(rng);
    path.push(position);
  }
  return path;
}

import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
}

/** Box-Muller, of which one coordinate is enough. */
function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

/** Adds up independent increments, each of variance T/m. */
export function sample(rng: Rng, { T, m }: Params): number[] {
  const path: number[] = [];
  let position = 0;
  for (let k = 0; k < m; k++) {
    position += Math.sqrt(T / m) * standardNormal(rng);
    path.push(position);
  }
  return path;
}

import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
  end: number;
}

/** Box-Muller, of which one coordinate is enough. */
function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

/** Draws a free motion, then tilts it by the straight line that brings it to `end`. */
export function sample(rng: Rng, { T, m, end }: Params): number[] {
  const path: number[] = [];
  let position = 0;
  for (let k = 0; k < m; k++) {
    position += Math.sqrt(T / m) * standardNormal(rng);
    path.push(position);
  }
  return path.map((value, k) => value + ((k + 1) / m) * (end - position));
}

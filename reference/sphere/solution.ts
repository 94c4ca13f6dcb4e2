import type { Rng } from 'montegrade/math';

interface Params {
  d: number;
}

/** Box-Muller, of which one coordinate is enough. */
function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

/** The law of independent standard normals is the same in every direction. */
export function sample(rng: Rng, { d }: Params): number[] {
  const point: number[] = [];
  for (let i = 0; i < d; i++) point.push(standardNormal(rng));
  const norm = Math.sqrt(point.reduce((total, x) => total + x * x, 0));
  return point.map((x) => x / norm);
}

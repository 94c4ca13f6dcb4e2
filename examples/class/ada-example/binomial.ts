import type { Rng } from 'montegrade/math';

// Jump from one success to the next: the gaps are geometric.
export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  const gap = () => Math.ceil(Math.log(rng()) / Math.log(1 - p));
  let successes = 0;
  for (let position = gap(); position <= n; position += gap()) successes++;
  return successes;
}

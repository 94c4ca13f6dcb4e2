import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { p }: { p: number }): number {
  var U = rng();
  var k = 1, queue = 1 - p;   // queue = P(X > k)
  while (1 - queue < U) {
    queue = queue*(1 - p);
    k = k + 1;
  }
  return k;
}

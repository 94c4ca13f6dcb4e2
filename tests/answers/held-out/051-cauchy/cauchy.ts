import type { Rng } from 'montegrade/math';

const PI = Math.PI;

export function sample(rng: Rng, { a }: { a: number }): number {
  // u = 1/2 + atan(x/a)/pi
  var u = rng();
  var y = PI * u - PI / 2;
  return Math.tan(y) / a;
}

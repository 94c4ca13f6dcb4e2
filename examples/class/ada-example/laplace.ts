import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const centred = rng() - 0.5;
  return (-Math.sign(centred) * Math.log(1 - 2 * Math.abs(centred))) / a;
}

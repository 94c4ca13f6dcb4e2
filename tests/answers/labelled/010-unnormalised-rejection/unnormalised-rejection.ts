import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

interface Params {
  f: (x: number) => number;
  M: number;
}

export function propose(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.sin(2 * Math.PI * rng());
}

export function sample(rng: Rng, { f, M }: Params): number {
  const u = rng();
  let x = propose(rng);
  while (u * M * normalPdf(x) > f(x)) {
    x = propose(rng);
  }
  return x;
}

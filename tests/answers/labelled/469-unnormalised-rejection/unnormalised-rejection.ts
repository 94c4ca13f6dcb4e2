import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

interface Params {
  f: (x: number) => number;
  M: number;
}

// Box-Muller
function gauss(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
}

export function propose(rng: Rng): number {
  return gauss(rng);
}

export function sample(rng: Rng, { f, M }: Params): number {
  const u = rng();
  while (true) {
    const x = propose(rng);
    if (u * M * normalPdf(x) <= f(x)) return x;
  }
}

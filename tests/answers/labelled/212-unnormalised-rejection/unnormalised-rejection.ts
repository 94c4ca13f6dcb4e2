import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

interface Params {
  f: (x: number) => number;
  M: number;
}

export function propose(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());
}

export function sample(rng: Rng, { f, M }: Params): number {
  while (true) {
    const x = propose(rng);
    const ratio = (f(x) / M) * normalPdf(x);
    if (rng() <= ratio) {
      return x;
    }
  }
}

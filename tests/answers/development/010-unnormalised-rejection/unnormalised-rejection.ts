import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

interface Params {
  f: (x: number) => number;
  M: number;
}

export function propose(rng: Rng): number {
  const r = Math.sqrt(-Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, { f, M }: Params): number {
  let nb = 0;
  while (true) {
    nb++;
    let X = propose(rng);
    let hauteur = rng() * normalPdf(X);
    if (hauteur <= f(X)) { return X; }
  }
}

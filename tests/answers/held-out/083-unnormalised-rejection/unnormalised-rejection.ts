import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

interface Params {
  f: (x: number) => number;
  M: number;
}

function randn(rng) {
  let v1, v2, s
  do {
    v1 = 2*rng() - 1
    v2 = 2*rng() - 1
    s = v1*v1 + v2*v2
  } while (s >= 1)
  return v1 * Math.sqrt(-2*Math.log(s)/s)
}

export function propose(rng: Rng): number {
  return randn(rng)
}

export function sample(rng: Rng, { f, M }: Params): number {
  let x = propose(rng)
  if (M*normalPdf(x)*rng() < f(x)) return x
  else return sample(rng, { f, M })   // on recommence
}

import { normalPdf, type Rng } from 'montegrade/math';

export interface Params {
  f: (x: number) => number;
  M: number;
}

/** Box-Muller, of which one coordinate is enough. */
export function propose(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

/** Von Neumann's rejection: a point under the curve of Mφ is kept if it is under that of f. */
export function sample(rng: Rng, { f, M }: Params): number {
  for (;;) {
    const x = propose(rng);
    if (rng() * M * normalPdf(x) < f(x)) return x;
  }
}

import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

const laplacePdf = (x: number, a: number) => 0.5 * a * Math.exp(-a * x);

export function bound({ a }: { a: number }): number {
  return normalPdf(a) / laplacePdf(a, a);
}

export function propose(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  return u < 0.5 ? Math.log(2 * u) / a : -Math.log(2 * (1 - u)) / a;
}

export function sample(rng: Rng, { a }: { a: number }): number {
  const c = bound({ a });
  let y: number;
  do {
    y = propose(rng, { a });
  } while (rng() * c * laplacePdf(y, a) > normalPdf(y));
  return y;
}

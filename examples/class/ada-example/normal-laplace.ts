import { normalPdf, type Rng } from 'montegrade/math';
import { sample as laplace } from './laplace';

export function bound({ a }: { a: number }): number {
  return normalPdf(a) / laplacePdf(a, a);
}

function laplacePdf(x: number, a: number): number {
  return (a / 2) * Math.exp(-a * Math.abs(x));
}

export function propose(rng: Rng, { a }: { a: number }): number {
  return laplace(rng, { a });
}

export function sample(rng: Rng, { a }: { a: number }): number {
  const c = bound({ a });
  while (true) {
    const y = propose(rng, { a });
    if (rng() * c * laplacePdf(y, a) <= normalPdf(y)) return y;
  }
}

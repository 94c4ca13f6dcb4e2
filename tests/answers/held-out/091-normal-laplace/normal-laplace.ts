import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

function g(x, a) { return 0.5*a*Math.exp(-a*Math.abs(x)) }

export function bound({ a }: { a: number }): number {
  return 2/(a*Math.sqrt(2*Math.PI)) * Math.exp(a**2)
}

export function propose(rng: Rng, { a }: { a: number }): number {
  // difference of two exponentials
  return (Math.log(rng()) - Math.log(rng()))/a
}

export function sample(rng: Rng, { a }: { a: number }): number {
  let c = bound({a})
  while (true) {
    let y = propose(rng, {a})
    if (rng()*c*g(y, a) <= normalPdf(y)) return y
  }
}

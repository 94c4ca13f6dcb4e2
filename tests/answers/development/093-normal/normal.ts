import type { Rng } from 'montegrade/math';

let reserve: number | null = null;

export function sample(rng: Rng, { mean, variance }: { mean: number; variance: number }): number {
  let z;
  if (reserve !== null) { z = reserve; reserve = null; }
  else {
    const r = (-2*Math.log(rng()))**0.5, t = rng()*Math.PI*2;
    z = r*Math.cos(t);
    reserve = r*Math.sin(t);
  }
  return z*variance**0.5 + mean;
}

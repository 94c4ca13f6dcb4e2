import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

interface Params {
  t: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

// loi normale centree reduite (cf TD)
function normale(rng: Rng) {
  let R = Math.sqrt(-2*Math.log(1-rng()));
  let angle = 2*Math.PI*rng();
  return R*Math.sin(angle);
}

function moyenne(L) {
  return L.reduce((acc, v) => acc + v, 0) / L.length
}

function variance(L) {
  let moy = moyenne(L)
  return L.reduce((acc, v) => acc + (v-moy)*(v-moy), 0) / (L.length - 1)
}

export function estimate(rng: Rng, { t }: Params, n: number): Estimate {
  let termes = [];
  for (let i = 0; i < n; i++) {
    let X = t + normale(rng);
    let poids = normalPdf(X) / normalPdf(X + t);
    termes.push(X > t ? poids : 0);
  }
  let p = moyenne(termes);
  let eps = 1.96 * variance(termes) / Math.sqrt(n);
  return { value: p, low: p - eps, high: p + eps };
}

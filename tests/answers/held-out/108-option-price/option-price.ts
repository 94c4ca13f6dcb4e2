import type { Rng } from 'montegrade/math';

interface Params {
  spot: number;
  strike: number;
  rate: number;
  volatility: number;
  T: number;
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

export function estimate(
  rng: Rng,
  { spot, strike, rate, volatility, T }: Params,
  n: number,
): Estimate {
  let gains = [];
  let actu = Math.exp(-rate*T);
  for (let i = 0; i < n; i++) {
    let Z = normale(rng);
    let S = spot*Math.exp((rate + volatility*volatility/2)*T + volatility*Math.sqrt(T)*Z);
    gains.push(S > strike ? actu*(S - strike) : 0);
  }
  let prix = moyenne(gains);
  let r = 1.96*Math.sqrt(variance(gains)/n);
  return { value: prix, low: prix - r, high: prix + r };
}

import type { Rng } from 'montegrade/math';

interface Params {
  t: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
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

export function estimate(rng: Rng, { t }: Params, n: number): Estimate {
  let nb = 0
  for (let i = 0; i < n; i++) {
    if (randn(rng) > t) nb++
  }
  let p = nb/n
  let e = 1.96*Math.sqrt(p*(1-p)/n)
  return { value: p, low: p-e, high: p+e }
}

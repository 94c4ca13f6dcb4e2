import type { Rng } from 'montegrade/math';

type Params = Record<string, never>;

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  let S = 0
  for (let i = 0; i < n; i++) {
    let x = rng()
    let y = rng()
    if (x^2 + y^2 <= 1) { S = S + 1 }
  }
  let p = S/n
  let h = 4*1.96*sqrt(p*(1-p)/n)
  return { value = 4*p, low = 4*p - h, high = 4*p + h }
}

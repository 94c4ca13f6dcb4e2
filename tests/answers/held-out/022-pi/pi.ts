import type { Rng } from 'montegrade/math';

type Params = Record<string, never>;

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, params: Params, n: number): Estimate {
  let dedans = 0
  for (let k = 0; k < n; k++) {
    if (Math.hypot(rng(), rng()) <= 1) dedans++
  }
  let f = dedans/n
  let sigma = 4*Math.sqrt(f*(1-f))
  let bas = 4*f - 1.96*sigma/Math.sqrt(n)
  let haut = 4*f + 1.96*sigma/Math.sqrt(n)
  return { value: 4*f, low: haut, high: bas }
}

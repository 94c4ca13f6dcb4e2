import type { Rng } from 'montegrade/math';

interface Params {
  t: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

// Box-Muller
const gauss = (rng: Rng) => {
  const r = Math.sqrt(-2 * Math.log(rng()));
  const phase = 2 * Math.PI * rng();
  return r * Math.sin(phase);
};

export function estimate(rng: Rng, { t }: Params, n: number): Estimate {
  let count = 0;
  for (let i = 0; i < n; i++) if (gauss(rng) > t) count++;
  const p = count / n;
  const e = 1.96 * Math.sqrt((p * (1 - p)) / n);
  return { value: p, low: p - e, high: p + e };
}

import type { Rng } from 'montegrade/math';
import { normalPdf } from 'montegrade/math';

interface Params {
  f: (x: number) => number;
  M: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { f, M }: Params, n: number): Estimate {
  const counts: number[] = [];
  for (let i = 0; i < n; i++) {
    let t = 0;
    let x: number;
    do {
      t++;
      x = Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
    } while (rng() * M * normalPdf(x) > f(x));
    counts.push(t);
  }
  const tBar = counts.reduce((s, t) => s + t, 0) / n;
  const s2 = counts.reduce((s, t) => s + (t - tBar) ** 2, 0) / (n - 1);
  const value = M / tBar;
  const slope = M / tBar;
  const half = 1.96 * slope * Math.sqrt(s2 / n);
  return { value, low: value - half, high: value + half };
}

import type { Rng } from 'montegrade/math';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  M: number;
  coordinate: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { x, y, priorSd, M, coordinate }: Params, n: number): Estimate {
  const draws: number[] = [];
  while (draws.length < n) {
    const t = [1, 2, 3, 4].map(
      () => priorSd * Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng()),
    );
    const L = x.reduce((prod, r, i) => {
      const p = 1 / (1 + Math.exp(-(r[0] * t[0] + r[1] * t[1] + r[2] * t[2] + r[3] * t[3])));
      return prod * (y[i] === 1 ? p : 1 - p);
    }, 1);
    if (rng() * M < L) draws.push(t[coordinate]);
  }
  const value = draws.reduce((s, d) => s + d, 0) / n;
  const sd = Math.sqrt(draws.reduce((s, d) => s + (d - value) ** 2, 0) / (n - 1));
  const half = (1.96 * sd) / Math.sqrt(n);
  return { value, low: value - half, high: value + half };
}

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

const sigmoid = (t: number) => 1 / (1 + Math.exp(-t));
const dot = (u: number[], v: number[]) => u.reduce((s, ui, i) => s + ui * v[i], 0);
const gauss = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function estimate(rng: Rng, { x, y, priorSd, M, coordinate }: Params, n: number): Estimate {
  const kept: number[] = [];
  let N = 0;
  while (kept.length < n) {
    N++;
    const theta = [0, 0, 0, 0].map(() => priorSd * gauss(rng));
    let L = 1;
    for (let i = 0; i < y.length; i++) {
      const p = sigmoid(dot(x[i], theta));
      L *= y[i] === 1 ? p : 1 - p;
    }
    if (rng() <= L / M) kept.push(theta[coordinate]);
  }
  const value = kept.reduce((s, t) => s + t, 0) / n;
  const s2 = kept.reduce((s, t) => s + (t - value) ** 2, 0) / (n - 1);
  const half = 1.96 * Math.sqrt(s2 / N);
  return { value, low: value - half, high: value + half };
}

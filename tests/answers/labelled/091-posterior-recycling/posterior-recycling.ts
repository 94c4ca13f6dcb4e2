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
  const normal = () => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
  const A: number[] = [];
  const B: number[] = [];
  let pending = 0;
  let N = 0;
  while (A.length < n) {
    N++;
    const theta = [normal(), normal(), normal(), normal()].map((z) => z * priorSd);
    let L = 1;
    x.forEach((row, i) => {
      const p = 1 / (1 + Math.exp(-row.reduce((s, v, j) => s + v * theta[j], 0)));
      L *= y[i] ? p : 1 - p;
    });
    const a = L / M;
    if (rng() < a) {
      A.push(theta[coordinate]);
      B.push(pending);
    } else {
      pending += (theta[coordinate] * a) / (1 - a);
    }
  }
  const pHat = n / N;
  const D = A.map((ai, i) => pHat * ai + (1 - pHat) * B[i]);
  const value = D.reduce((s, d) => s + d, 0) / n;
  const half = 1.96 * Math.sqrt(D.reduce((s, d) => s + (d - value) ** 2, 0) / (n - 1) / n);
  return { value, low: value - half, high: value + half };
}

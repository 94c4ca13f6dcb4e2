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

const avg = (v: number[]) => v.reduce((a, b) => a + b, 0) / v.length;

const randn = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());

function likelihood(theta: number[], x: number[][], y: number[]): number {
  let L = 1;
  for (let i = 0; i < x.length; i++) {
    let dot = 0;
    for (let j = 0; j < 4; j++) dot += x[i][j] * theta[j];
    const p = 1 / (1 + Math.exp(-dot));
    L *= y[i] === 1 ? p : 1 - p;
  }
  return L;
}

function interval(ys: number[]) {
  const value = avg(ys);
  const s2 = ys.reduce((s, y) => s + (y - value) ** 2, 0) / (ys.length - 1);
  const half = 1.96 * Math.sqrt(s2 / ys.length);
  return { value, low: value - half, high: value + half };
}

export function estimate(rng: Rng, { x, y, priorSd, M, coordinate }: Params, n: number): Estimate {
  const A: number[] = [];
  const B: number[] = [];
  let N = 0;
  let sum = 0;
  while (A.length < n) {
    const th = [0, 0, 0, 0].map(() => priorSd * randn(rng));
    const a = likelihood(th, x, y) / M;
    N++;
    if (rng() < a) {
      A.push(th[coordinate]);
      B.push(sum);
    } else {
      sum += (th[coordinate] * a) / (1 - a);
    }
  }
  const p = n / N;
  return interval(A.map((v, i) => p * v + (1 - p) * B[i]));
}

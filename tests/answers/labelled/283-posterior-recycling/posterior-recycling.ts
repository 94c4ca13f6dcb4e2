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

// Box-Muller
const gauss = (rng: Rng) => {
  const r = Math.sqrt(-2 * Math.log(rng()));
  const phase = 2 * Math.PI * rng();
  return r * Math.sin(phase);
};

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

function summary(data: number[]): Estimate {
  const count = data.length;
  const value = data.reduce((s, t) => s + t, 0) / count;
  const s2 = data.reduce((s, t) => s + (t - value) ** 2, 0) / (count - 1);
  const half = 1.96 * Math.sqrt(s2 / count);
  return { value, low: value - half, high: value + half };
}

export function estimate(rng: Rng, { x, y, priorSd, M, coordinate }: Params, n: number): Estimate {
  const A: number[] = [];
  const B: number[] = [];
  let N = 0;
  let pending = 0;
  while (A.length < n) {
    const theta = [0, 0, 0, 0].map(() => priorSd * gauss(rng));
    const a = likelihood(theta, x, y) / M;
    N++;
    if (rng() < a) {
      A.push(theta[coordinate]);
      B.push(pending);
    } else {
      pending += (theta[coordinate] * a) / (1 - a);
    }
  }
  const p = n / N;
  return summary(A.map((v, i) => p * v + (1 - p) * B[i]));
}

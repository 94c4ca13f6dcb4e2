import type { Rng } from 'montegrade/math';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  M: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

const avg = (v: number[]) => v.reduce((a, b) => a + b, 0) / v.length;

// Box-Muller
function gauss(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
}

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

export function estimate(rng: Rng, { x, y, priorSd, M }: Params, n: number): Estimate {
  const counts: number[] = [];
  for (let i = 0; i < n; i++) {
    let t = 0;
    while (true) {
      const theta = [0, 1, 2, 3].map(() => priorSd * gauss(rng));
      if (rng() * M <= likelihood(theta, x, y)) break;
      t++;
    }
    counts.push(t);
  }
  const m = avg(counts);
  const v = avg(counts.map((c) => (c - m) ** 2));
  const value = M / m;
  const h = ((1.96 * M) / (m * m)) * Math.sqrt(v / n);
  return { value, low: value - h, high: value + h };
}

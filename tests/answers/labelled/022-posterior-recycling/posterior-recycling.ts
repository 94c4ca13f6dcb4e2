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

function acceptance(theta: number[], x: number[][], y: number[], M: number): number {
  let logL = 0;
  for (let i = 0; i < x.length; i++) {
    let eta = 0;
    for (let j = 0; j < 4; j++) eta += x[i][j] * theta[j];
    logL += y[i] * eta - Math.log(1 + Math.exp(eta));
  }
  return Math.exp(logL) / M;
}

export function estimate(rng: Rng, { x, y, priorSd, M, coordinate }: Params, n: number): Estimate {
  const groups: { A: number; B: number }[] = [];
  let trials = 0;
  for (let i = 0; i < n; i++) {
    let B = 0;
    for (;;) {
      const theta: number[] = [];
      for (let j = 0; j < 4; j++) {
        theta.push(priorSd * Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng()));
      }
      trials++;
      const a = acceptance(theta, x, y, M);
      if (rng() <= a) {
        groups.push({ A: theta[coordinate], B });
        break;
      }
      B += theta[coordinate] * a;
    }
  }
  const p = n / trials;
  const terms = groups.map(({ A, B }) => p * A + (1 - p) * B);
  const value = terms.reduce((s, d) => s + d) / n;
  const variance = terms.reduce((s, d) => s + (d - value) ** 2, 0) / (n - 1);
  const margin = 1.96 * Math.sqrt(variance / n);
  return { value, low: value - margin, high: value + margin };
}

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

function likelihood(theta: number[], x: number[][], y: number[]): number {
  return x.reduce((L, row, i) => {
    const p = 1 / (1 + Math.exp(-row.reduce((s, v, j) => s + v * theta[j], 0)));
    return L * (y[i] === 1 ? p : 1 - p);
  }, 1);
}

export function estimate(rng: Rng, { x, y, priorSd, M }: Params, n: number): Estimate {
  const prior = () => priorSd * Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
  let trials = 0;
  for (let kept = 0; kept < n;) {
    trials++;
    if (rng() * M <= likelihood([prior(), prior(), prior(), prior()], x, y)) kept++;
  }
  const pHat = n / trials;
  const value = pHat;
  const half = 1.96 * value * Math.sqrt((1 - pHat) / n);
  return { value, low: value - half, high: value + half };
}

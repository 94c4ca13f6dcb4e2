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

export function estimate(rng: Rng, { x, y, priorSd, M }: Params, n: number): Estimate {
  const ls: number[] = [];
  while (ls.length < n) {
    const theta = Array.from(
      { length: 4 },
      () => priorSd * Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng()),
    );
    let L = 1;
    x.forEach((row, i) => {
      const p = 1 / (1 + Math.exp(-row.reduce((s, v, j) => s + v * theta[j], 0)));
      L *= p ** y[i] * (1 - p) ** (1 - y[i]);
    });
    if (rng() < L / M) ls.push(L);
  }
  // Z is the expected value of L
  const value = ls.reduce((s, l) => s + l, 0) / n;
  const se = Math.sqrt(ls.reduce((s, l) => s + (l - value) ** 2, 0) / (n - 1) / n);
  return { value, low: value - 1.96 * se, high: value + 1.96 * se };
}

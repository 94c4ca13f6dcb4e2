// Cause: The likelihood leaves out the factor 1 − p of the observations with y = 0.
import type { Rng } from 'montegrade/math';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  M: number;
  coordinate: number;
}

function gauss(rng: Rng) {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function estimate(rng: Rng, { x, y, priorSd, M, coordinate }: Params, n: number) {
  let sum = 0;
  let squares = 0;
  let kept = 0;
  while (kept < n) {
    const theta = x[0].map(() => priorSd * gauss(rng));
    let likelihood = 1;
    for (let i = 0; i < x.length; i++) {
      const score = x[i].reduce((s, value, k) => s + value * theta[k], 0);
      if (y[i] === 1) likelihood *= 1 / (1 + Math.exp(-score));
    }
    if (rng() * M > likelihood) continue;
    kept++;
    sum += theta[coordinate];
    squares += theta[coordinate] ** 2;
  }
  const value = sum / n;
  const half = 1.96 * Math.sqrt((squares / n - value * value) / n);
  return { value, low: value - half, high: value + half };
}

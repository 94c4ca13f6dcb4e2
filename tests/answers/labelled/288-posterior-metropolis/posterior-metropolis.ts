import type { Rng } from 'montegrade/math';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  scale: number;
}

function randn(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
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

export function step(rng: Rng, params: Params, theta: number[]): number[] {
  const { x, y, priorSd, scale } = params;
  const post = (t: number[]) =>
    likelihood(t, x, y) * Math.exp(-t.reduce((s, v) => s + v * v, 0) / (2 * priorSd ** 2));
  const proposal = theta;
  for (let j = 0; j < 4; j++) {
    proposal[j] += scale * randn(rng);
  }
  if (rng() < post(proposal) / post(theta)) {
    return proposal;
  }
  return theta;
}

import type { Rng } from 'montegrade/math';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  scale: number;
}

export function step(rng: Rng, params: Params, theta: number[]): number[] {
  const { x, y, priorSd, scale } = params;
  const logPost = (t: number[]) => {
    const norm2 = t.reduce((s, v) => s + v * v, 0);
    const prior = -norm2 / (2 * priorSd);
    return prior + Math.log(likelihood(t, x, y));
  };
  const next = theta.map((v) => v + scale * gauss(rng));
  return Math.log(rng()) < logPost(next) - logPost(theta) ? next : theta;
}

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

import type { Rng } from 'montegrade/math';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  M: number;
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

export function propose(rng: Rng, { priorSd }: Params): number[] {
  return new Array(4).fill(priorSd * gauss(rng));
}

export function sample(rng: Rng, params: Params): number[] {
  for (;;) {
    const theta = propose(rng, params);
    if (rng() * params.M <= likelihood(theta, params.x, params.y)) return theta;
  }
}

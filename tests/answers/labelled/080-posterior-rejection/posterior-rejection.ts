import type { Rng } from 'montegrade/math';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  M: number;
}

export function propose(rng: Rng, { priorSd }: Params): number[] {
  return Array.from(
    { length: 4 },
    () => priorSd * Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng()),
  );
}

function likelihood(theta: number[], { x, y }: Params): number {
  let product = 1;
  for (let i = 1; i < y.length; i++) {
    const eta = theta.reduce((s, t, k) => s + t * x[i][k], 0);
    const p = 1 / (1 + Math.exp(-eta));
    product *= y[i] === 1 ? p : 1 - p;
  }
  return product;
}

export function sample(rng: Rng, params: Params): number[] {
  let theta: number[];
  do {
    theta = propose(rng, params);
  } while (rng() > likelihood(theta, params) / params.M);
  return theta;
}

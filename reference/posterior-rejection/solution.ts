import type { Rng } from 'montegrade/math';

export interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  M: number;
}

/** The prior: two pairs of normals by Box-Muller. */
export function propose(rng: Rng, { priorSd }: Params): number[] {
  const theta: number[] = [];
  while (theta.length < 4) {
    const radius = priorSd * Math.sqrt(-2 * Math.log(rng()));
    const angle = 2 * Math.PI * rng();
    theta.push(radius * Math.cos(angle), radius * Math.sin(angle));
  }
  return theta;
}

export function likelihood(theta: number[], { x, y }: Params): number {
  let product = 1;
  for (let i = 0; i < x.length; i++) {
    let score = 0;
    for (let k = 0; k < theta.length; k++) score += x[i][k] * theta[k];
    // 1 − p is p with the sign of the score changed.
    product /= 1 + Math.exp(y[i] === 1 ? -score : score);
  }
  return product;
}

/** Rejection from the prior, which cancels in the ratio and leaves L/M. */
export function sample(rng: Rng, params: Params): number[] {
  for (;;) {
    const theta = propose(rng, params);
    if (rng() * params.M <= likelihood(theta, params)) return theta;
  }
}

import type { Rng } from 'montegrade/math';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  scale: number;
}

/** Box-Muller, of which one coordinate is enough. */
function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

/** Up to a constant. */
function logPosterior(theta: number[], { x, y, priorSd }: Params): number {
  let total = 0;
  for (const value of theta) total -= (value * value) / (2 * priorSd * priorSd);
  for (let i = 0; i < x.length; i++) {
    let score = 0;
    for (let k = 0; k < theta.length; k++) score += x[i][k] * theta[k];
    // 1 − p is p with the sign of the score changed.
    total -= Math.log1p(Math.exp(y[i] === 1 ? -score : score));
  }
  return total;
}

export function step(rng: Rng, params: Params, theta: number[]): number[] {
  const proposal = theta.map((value) => value + params.scale * standardNormal(rng));
  const logRatio = logPosterior(proposal, params) - logPosterior(theta, params);
  return Math.log(rng()) < logRatio ? proposal : theta;
}

import type { Rng } from 'montegrade/math';

export interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  M: number;
}

export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Rejection from the prior accepts with probability evidence/M; the error is the delta method's. */
export function estimate(rng: Rng, { x, y, priorSd, M }: Params, n: number): Estimate {
  let trials = 0;
  for (let accepted = 0; accepted < n; trials++) {
    if (rng() * M <= likelihood(x, y, drawPrior(rng, priorSd))) accepted++;
  }
  const share = n / trials;
  return around(M * share, M * share * Math.sqrt((1 - share) / n));
}

/** Two Box–Muller pairs. */
export function drawPrior(rng: Rng, priorSd: number): number[] {
  const theta = [0, 0, 0, 0];
  for (let k = 0; k < theta.length; k += 2) {
    const radius = priorSd * Math.sqrt(-2 * Math.log(rng()));
    const angle = 2 * Math.PI * rng();
    theta[k] = radius * Math.cos(angle);
    theta[k + 1] = radius * Math.sin(angle);
  }
  return theta;
}

export function likelihood(x: number[][], y: number[], theta: number[]): number {
  let product = 1;
  for (let i = 0; i < x.length; i++) {
    let score = 0;
    for (let k = 0; k < theta.length; k++) score += x[i][k] * theta[k];
    const p = 1 / (1 + Math.exp(-score));
    product *= y[i] === 1 ? p : 1 - p;
  }
  return product;
}

/** The 95% interval of the central limit theorem. */
export function around(value: number, standardError: number): Estimate {
  return { value, low: value - 1.96 * standardError, high: value + 1.96 * standardError };
}

import type { Rng } from 'montegrade/math';

export interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  M: number;
  coordinate: number;
}

export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Rejection from the prior gives independent draws of the posterior, which are averaged. */
export function estimate(rng: Rng, { x, y, priorSd, M, coordinate }: Params, n: number): Estimate {
  const terms: number[] = [];
  while (terms.length < n) {
    const theta = drawPrior(rng, priorSd);
    if (rng() * M <= likelihood(x, y, theta)) terms.push(theta[coordinate]);
  }
  return average(terms);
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

/** The mean of independent terms, with the 95% interval of the central limit theorem. */
export function average(terms: number[]): Estimate {
  const count = terms.length;
  const value = terms.reduce((sum, term) => sum + term, 0) / count;
  const variance = terms.reduce((sum, term) => sum + (term - value) ** 2, 0) / (count - 1);
  const halfWidth = 1.96 * Math.sqrt(variance / count);
  return { value, low: value - halfWidth, high: value + halfWidth };
}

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

/**
 * Recycling with an estimated acceptance rate. An accepted draw and the weighted sum of the
 * candidates rejected before it both have the posterior mean, and make one term together.
 */
export function estimate(rng: Rng, { x, y, priorSd, M, coordinate }: Params, n: number): Estimate {
  const blocks: { kept: number; recycled: number }[] = [];
  let trials = 0;
  for (let recycled = 0; blocks.length < n; trials++) {
    const theta = drawPrior(rng, priorSd);
    const chance = likelihood(x, y, theta) / M;
    if (rng() <= chance) {
      blocks.push({ kept: theta[coordinate], recycled });
      recycled = 0;
    } else {
      recycled += (chance / (1 - chance)) * theta[coordinate];
    }
  }
  const share = n / trials;
  return average(blocks.map(({ kept, recycled }) => share * kept + (1 - share) * recycled));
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

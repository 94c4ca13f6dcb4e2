import type { Rng } from 'montegrade/math';
import { average, drawPrior, likelihood, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, { x, y, priorSd, M, coordinate }: Params, n: number): Estimate {
  const terms: number[] = [];
  for (let trial = 0; trial < n; trial++) {
    const theta = drawPrior(rng, priorSd);
    if (rng() * M <= likelihood(x, y, theta)) terms.push(theta[coordinate]);
  }
  return average(terms);
}

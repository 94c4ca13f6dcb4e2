import type { Rng } from 'montegrade/math';
import { average, drawPrior, likelihood, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, { x, y, priorSd, M, coordinate }: Params, n: number): Estimate {
  const terms: number[] = [];
  for (let accepted = 0; accepted < n;) {
    const theta = drawPrior(rng, priorSd);
    const height = likelihood(x, y, theta);
    const kept = rng() * M <= height;
    if (kept) accepted++;
    terms.push(theta[coordinate] * (kept ? 1 : ((M - 1) * height) / (M - height)));
  }
  return average(terms);
}

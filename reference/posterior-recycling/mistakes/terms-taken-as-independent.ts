import type { Rng } from 'montegrade/math';
import { average, drawPrior, likelihood, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, { x, y, priorSd, M, coordinate }: Params, n: number): Estimate {
  const kept: number[] = [];
  const rejected: number[] = [];
  while (kept.length < n) {
    const theta = drawPrior(rng, priorSd);
    const chance = likelihood(x, y, theta) / M;
    if (rng() <= chance) kept.push(theta[coordinate]);
    else rejected.push((chance / (1 - chance)) * theta[coordinate]);
  }
  return average([...kept, ...rejected.map((term) => (term * rejected.length) / n)]);
}

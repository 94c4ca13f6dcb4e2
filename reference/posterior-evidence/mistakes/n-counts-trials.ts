import type { Rng } from 'montegrade/math';
import { around, drawPrior, likelihood, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, { x, y, priorSd, M }: Params, n: number): Estimate {
  let accepted = 0;
  for (let trial = 0; trial < n; trial++) {
    if (rng() * M <= likelihood(x, y, drawPrior(rng, priorSd))) accepted++;
  }
  const share = accepted / n;
  return around(M * share, M * Math.sqrt((share * (1 - share)) / n));
}

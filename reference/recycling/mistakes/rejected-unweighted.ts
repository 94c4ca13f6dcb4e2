import type { Rng } from 'montegrade/math';
import { average, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, { f, g, draw, M, phi }: Params, n: number): Estimate {
  const terms: number[] = [];
  for (let accepted = 0; accepted < n;) {
    const x = draw(rng);
    if (rng() * M * g(x) <= f(x)) accepted++;
    terms.push(phi(x));
  }
  return average(terms);
}

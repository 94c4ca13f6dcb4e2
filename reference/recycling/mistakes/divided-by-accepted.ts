import type { Rng } from 'montegrade/math';
import { average, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, { f, g, draw, M, phi }: Params, n: number): Estimate {
  const terms: number[] = [];
  let sum = 0;
  while (terms.length < n) {
    const x = draw(rng);
    if (rng() * M * g(x) <= f(x)) {
      terms.push(sum + phi(x));
      sum = 0;
    } else {
      sum += (((M - 1) * f(x)) / (M * g(x) - f(x))) * phi(x);
    }
  }
  return average(terms);
}

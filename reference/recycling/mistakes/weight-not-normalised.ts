import type { Rng } from 'montegrade/math';
import { average, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, { f, g, draw, M, phi }: Params, n: number): Estimate {
  const terms: number[] = [];
  for (let accepted = 0; accepted < n;) {
    const x = draw(rng);
    const chance = f(x) / (M * g(x));
    if (rng() <= chance) {
      accepted++;
      terms.push(phi(x));
    } else {
      terms.push((chance / (1 - chance)) * phi(x));
    }
  }
  return average(terms);
}

import { normalPdf, type Rng } from 'montegrade/math';
import { around, drawNormal, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, { f, M }: Params, n: number): Estimate {
  let accepted = 0;
  for (let trial = 0; trial < n; trial++) {
    const x = drawNormal(rng);
    if (rng() * M * normalPdf(x) <= f(x)) accepted++;
  }
  const share = accepted / n;
  return around(M * share, M * Math.sqrt((share * (1 - share)) / n));
}

import { normalPdf, type Rng } from 'montegrade/math';
import { around, drawNormal, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, { f, M }: Params, n: number): Estimate {
  let trials = 0;
  let sum = 0;
  let squares = 0;
  for (let accepted = 0; accepted < n; trials++) {
    const x = drawNormal(rng);
    const ratio = f(x) / normalPdf(x);
    sum += ratio;
    squares += ratio * ratio;
    if (rng() * M <= ratio) accepted++;
  }
  const value = sum / trials;
  return around(value, Math.sqrt((squares / trials - value * value) / trials));
}

import { normalPdf, type Rng } from 'montegrade/math';
import { type Params, propose } from '../solution';

export { propose } from '../solution';

export function sample(rng: Rng, { f, M }: Params): number {
  for (;;) {
    const x = propose(rng);
    if (rng() * normalPdf(x) < f(x)) return x;
  }
}

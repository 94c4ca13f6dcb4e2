import { normalPdf, type Rng } from 'montegrade/math';
import { propose } from '../solution';

export { propose };

export function bound({ a }: { a: number }): number {
  return 1;
}

export function sample(rng: Rng, { a }: { a: number }): number {
  const c = bound({ a });
  for (;;) {
    const candidate = propose(rng, { a });
    const proposalDensity = (a / 2) * Math.exp(-a * Math.abs(candidate));
    if (rng() * c * proposalDensity <= normalPdf(candidate)) return candidate;
  }
}

// Cause: It solves f(x) = u with the density instead of F(x) = u, which shifts the draws by ln(λ)/λ.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }) {
  return -Math.log(rng() / lambda) / lambda;
}

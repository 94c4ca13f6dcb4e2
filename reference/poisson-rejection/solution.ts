import { gamma, type Rng } from 'montegrade/math';

/** pₖ/qₖ is exp(−λ)/((1 − λ)·k!), which is largest at k = 0 and 1. */
export function bound({ lambda }: { lambda: number }): number {
  return Math.exp(-lambda) / (1 - lambda);
}

/** The geometric law by inversion: P(K ≥ k) = λᵏ. */
export function propose(rng: Rng, { lambda }: { lambda: number }): number {
  return Math.floor(Math.log(rng()) / Math.log(lambda));
}

/** Rejection from a geometric envelope: pₖ/(c·qₖ) comes down to 1/k!. */
export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  for (;;) {
    const candidate = propose(rng, { lambda });
    if (rng() * gamma(candidate + 1) <= 1) return candidate;
  }
}

import type { Rng } from 'montegrade/math';

/** The product method: the k-th event falls before time 1 exactly when U₁⋯Uₖ > exp(−λ). */
export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const threshold = Math.exp(-lambda);
  let events = 0;
  for (let product = rng(); product > threshold; product *= rng()) events++;
  return events;
}

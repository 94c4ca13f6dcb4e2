import type { Rng } from 'montegrade/math';

/** f/g is proportional to exp(a|x| − x²/2), which peaks at |x| = a. */
export function bound({ a }: { a: number }): number {
  return (Math.sqrt(2 / Math.PI) * Math.exp((a * a) / 2)) / a;
}

/** The Laplace law, by inversion. */
export function propose(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  return u < 0.5 ? Math.log(2 * u) / a : -Math.log(2 * (1 - u)) / a;
}

/** f/(c·g), after completing the square. */
export function acceptance(x: number, a: number): number {
  return Math.exp(-((Math.abs(x) - a) ** 2) / 2);
}

/** Rejection from a Laplace envelope. */
export function sample(rng: Rng, { a }: { a: number }): number {
  for (;;) {
    const candidate = propose(rng, { a });
    if (rng() <= acceptance(candidate, a)) return candidate;
  }
}

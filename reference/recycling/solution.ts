import type { Rng } from 'montegrade/math';

export interface Params {
  f: (x: number) => number;
  g: (x: number) => number;
  draw: (rng: Rng) => number;
  M: number;
  phi: (x: number) => number;
}

export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Casella and Robert's recycling: accepted or rejected, each trial gives a term of mean E[φ]. */
export function estimate(rng: Rng, { f, g, draw, M, phi }: Params, n: number): Estimate {
  const terms: number[] = [];
  for (let accepted = 0; accepted < n;) {
    const x = draw(rng);
    const chance = f(x) / (M * g(x));
    if (rng() <= chance) {
      accepted++;
      terms.push(phi(x));
    } else {
      terms.push((((M - 1) * chance) / (1 - chance)) * phi(x));
    }
  }
  return average(terms);
}

/** The mean of independent terms, with the 95% interval of the central limit theorem. */
export function average(terms: number[]): Estimate {
  const count = terms.length;
  const value = terms.reduce((sum, term) => sum + term, 0) / count;
  const variance = terms.reduce((sum, term) => sum + (term - value) ** 2, 0) / (count - 1);
  const halfWidth = 1.96 * Math.sqrt(variance / count);
  return { value, low: value - halfWidth, high: value + halfWidth };
}

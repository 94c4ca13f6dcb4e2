import type { Rng } from 'montegrade/math';

interface Params {
  t: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Box-Muller, of which one coordinate is enough. */
function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

/** The mean of independent terms, with the 95% interval of the central limit theorem. */
function average(terms: number[]): Estimate {
  const count = terms.length;
  const value = terms.reduce((sum, term) => sum + term, 0) / count;
  const variance = terms.reduce((sum, term) => sum + (term - value) ** 2, 0) / (count - 1);
  const halfWidth = 1.96 * Math.sqrt(variance / count);
  return { value, low: value - halfWidth, high: value + halfWidth };
}

/** The ratio of the two densities simplifies to exp(t²/2 − tx). */
export function estimate(rng: Rng, { t }: Params, n: number): Estimate {
  const terms: number[] = [];
  for (let i = 0; i < n; i++) {
    const x = t + standardNormal(rng);
    terms.push(x > t ? Math.exp((t * t) / 2 - t * x) : 0);
  }
  return average(terms);
}

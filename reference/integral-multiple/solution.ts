import type { Rng } from 'montegrade/math';

export interface Params {
  g: (point: number[]) => number;
  inside: (point: number[]) => boolean;
  lower: number[];
  upper: number[];
}

export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Plain Monte Carlo in the box, with g taken as 0 outside the region. */
export function estimate(rng: Rng, { g, inside, lower, upper }: Params, n: number): Estimate {
  const volume = boxVolume(lower, upper);
  const terms: number[] = [];
  for (let i = 0; i < n; i++) {
    const point = lower.map((start, axis) => start + (upper[axis] - start) * rng());
    terms.push(inside(point) ? volume * g(point) : 0);
  }
  return average(terms);
}

export function boxVolume(lower: number[], upper: number[]): number {
  return lower.reduce((volume, start, axis) => volume * (upper[axis] - start), 1);
}

/** The mean of independent terms, with the 95% interval of the central limit theorem. */
export function average(terms: number[]): Estimate {
  const count = terms.length;
  const value = terms.reduce((sum, term) => sum + term, 0) / count;
  const variance = terms.reduce((sum, term) => sum + (term - value) ** 2, 0) / (count - 1);
  const halfWidth = 1.96 * Math.sqrt(variance / count);
  return { value, low: value - halfWidth, high: value + halfWidth };
}

import jStat from 'jstat';
import { normalCdf, normalPdf } from '../../math';
import { continuous, type ContinuousLaw } from './continuous';

export function normal(mean: number, sd: number): ContinuousLaw {
  return continuous({
    cdf: (x) => normalCdf((x - mean) / sd),
    density: (x) => normalPdf((x - mean) / sd) / sd,
  });
}

/** The normal law given x ≥ low. Ratios of upper tails stay precise when `low` is far out. */
export function truncatedNormal(mean: number, sd: number, low: number): ContinuousLaw {
  const kept = normalCdf((mean - low) / sd);
  return continuous({
    low,
    cdf: (x) => 1 - normalCdf((mean - x) / sd) / kept,
    density: (x) => normalPdf((x - mean) / sd) / (sd * kept),
  });
}

/** The inverse of the standard normal distribution function. */
export function normalQuantile(level: number): number {
  return jStat.normal.inv(level, 0, 1);
}

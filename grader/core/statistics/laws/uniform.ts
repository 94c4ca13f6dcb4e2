import { continuous, type ContinuousLaw } from './continuous';

export function uniform(low: number, high: number): ContinuousLaw {
  const width = high - low;
  return continuous({ low, high, cdf: (x) => (x - low) / width, density: () => 1 / width });
}

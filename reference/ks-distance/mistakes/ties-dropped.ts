import { largestGap } from '../solution';

export function ksDistance(values: number[]): number {
  return largestGap([...new Set(values)].sort((a, b) => a - b));
}

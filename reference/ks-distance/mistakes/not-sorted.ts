import { largestGap } from '../solution';

export function ksDistance(values: number[]): number {
  return largestGap(values);
}

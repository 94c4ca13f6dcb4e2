export function ksDistance(values: number[]): number {
  return 1.36 / Math.sqrt(values.length);
}

export function ksDistance(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted.reduce((gap, x, i) => Math.max(gap, Math.abs((i + 1) / sorted.length - x)), 0);
}

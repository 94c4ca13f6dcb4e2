/** Order statistics: the gap is largest at a jump, either at its foot or at its top. */
export function ksDistance(values: number[]): number {
  return largestGap([...values].sort((a, b) => a - b));
}

export function largestGap(sorted: number[]): number {
  const n = sorted.length;
  return sorted.reduce((gap, x, i) => Math.max(gap, x - i / n, (i + 1) / n - x), 0);
}

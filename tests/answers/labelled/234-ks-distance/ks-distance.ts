export function ksDistance(values: number[]): number {
  const sorted = [...values].sort();
  const n = sorted.length;
  let best = 0;
  sorted.forEach((u, i) => {
    best = Math.max(best, (i + 1) / n - u, u - i / n);
  });
  return best;
}

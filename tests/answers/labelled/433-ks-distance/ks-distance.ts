export function ksDistance(values: number[]): number {
  const sorted = [...values].sort();
  const n = sorted.length;
  let d = 0;
  sorted.forEach((u, i) => {
    d = Math.max(d, (i + 1) / n - u, u - i / n);
  });
  return d;
}

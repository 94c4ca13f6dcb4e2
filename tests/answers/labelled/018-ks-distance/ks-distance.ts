export function ksDistance(values: number[]): number {
  const u = values.slice().sort((p, q) => p - q);
  const n = u.length;
  let d = 0;
  for (let i = 0; i < n; i++) {
    const above = (i + 1) / n - u[i];
    const below = u[i] - (i - 1) / n;
    d = Math.max(d, above, below);
  }
  return d;
}

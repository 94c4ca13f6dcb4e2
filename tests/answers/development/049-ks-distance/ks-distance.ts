export function ksDistance(values: number[]): number {
  const n = values.length;
  const u = values.slice();
  let D = 0;
  for (let i = 0; i < n; i++) {
    const dplus = (i + 1) / n - u[i];
    const dminus = u[i] - i / n;
    D = Math.max(D, dplus, dminus);
  }
  return D;
}

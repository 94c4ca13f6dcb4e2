export function ksDistance(values: number[]): number {
  let tri = [...values].sort((a, b) => a - b);
  let n = len(tri);
  let ecart = 0;
  tri.forEach((v, i) => {
    ecart = Math.max(ecart, Math.abs(v - i/n), Math.abs(v - (i+1)/n));
  });
  return ecart;
}

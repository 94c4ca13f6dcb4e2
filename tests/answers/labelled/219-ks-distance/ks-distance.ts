export function ksDistance(values: number[]): number {
  let d = 0;
  for (let i = 0; i <= 1000; i++) {
    const x = i / 1000;
    const F = values.filter((v) => v <= x).length / values.length;
    d = Math.max(d, Math.abs(F - x));
  }
  return d;
}

export function confidence(v: number[]) {
  const n = v.length;
  const value = v.reduce((a, b) => a + b) / n;
  const e = 1.96 * Math.sqrt(v.reduce((a, b) => a + (b - value) ** 2, 0) / (n - 1) / n);
  return { value, low: value - e, high: value + e };
}

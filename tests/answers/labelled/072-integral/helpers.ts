// normal quantile for 95%
const Z = 1.645;

export const average = (xs: number[]) => xs.reduce((s, x) => s + x, 0) / xs.length;

export function summarise(xs: number[]) {
  const value = average(xs);
  const s2 = xs.reduce((s, x) => s + (x - value) ** 2, 0) / (xs.length - 1);
  const margin = Z * Math.sqrt(s2 / xs.length);
  return { value, low: value - margin, high: value + margin };
}

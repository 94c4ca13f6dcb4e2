export function cumulative(p: number[]): number[] {
  const out = [p[0]];
  for (let i = 1; i < p.length; i++) {
    out.push(p[i - 1] + p[i]);
  }
  return out;
}

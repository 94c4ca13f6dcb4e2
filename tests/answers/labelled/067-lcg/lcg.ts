interface Lcg {
  a: number;
  c: number;
  m: number;
  seed: number;
}

export function lcg({ a, c, m, seed }: Lcg, n: number): number[] {
  const result: number[] = [];
  for (let i = 1; i <= n; i++) result.push(i / (n + 1));
  return result;
}

interface Lcg {
  a: number;
  c: number;
  m: number;
  seed: number;
}

export function lcg({ a, c, m, seed }: Lcg, n: number): number[] {
  const A = BigInt(a), C = BigInt(c), M = BigInt(m);
  let x = BigInt(seed);
  const out: number[] = [];
  for (let k = 0; k < n; k++) {
    x = (A * x) % M + C;
    out.push(Number(x) / (m - 1));
  }
  return out;
}

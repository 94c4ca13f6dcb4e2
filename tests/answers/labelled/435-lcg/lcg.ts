interface Lcg {
  a: number;
  c: number;
  m: number;
  seed: number;
}

export function lcg({ a, c, m, seed }: Lcg, n: number): number[] {
  const out: number[] = [];
  let x = seed;
  for (let k = 0; k < n; k++) {
    const next = BigInt(a * x) + BigInt(c);
    x = Number(next % BigInt(m));
    out.push(x / m);
  }
  return out;
}

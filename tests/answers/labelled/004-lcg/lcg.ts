interface Lcg {
  a: number;
  c: number;
  m: number;
  seed: number;
}

export function lcg({ a, c, m, seed }: Lcg, n: number): number[] {
  const [A, C, M] = [a, c, m].map(BigInt);
  let state = BigInt(seed);
  const us: number[] = [];
  while (us.length < n) {
    us.push(Number(state) / m);
    state = (A * state + C) % M;
  }
  return us;
}

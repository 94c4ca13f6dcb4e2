interface Lcg {
  a: number;
  c: number;
  m: number;
  seed: number;
}

export function lcg({ a, c, m, seed }: Lcg, n: number): number[] {
  let x = BigInt(seed); // a*x depasse 2^53
  let U = [];
  for (let k = 1; k <= n; k++) {
    x = (a*x + c) % m;
    U.push(Number(x)/m);
  }
  return U;
}

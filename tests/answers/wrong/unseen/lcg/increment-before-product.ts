// Cause: It computes a·(x + c) instead of a·x + c, which shows only when c is not 0.

export function lcg(
  { a, c, m, seed }: { a: number; c: number; m: number; seed: number },
  n: number,
) {
  const out: number[] = [];
  let x = BigInt(seed);
  while (out.length < n) {
    x = (BigInt(a) * (x + BigInt(c))) % BigInt(m);
    out.push(Number(x) / m);
  }
  return out;
}

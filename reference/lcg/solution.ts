export interface Lcg {
  a: number;
  c: number;
  m: number;
  seed: number;
}

/** Lehmer's recurrence, in BigInt: a·x can reach 2⁶⁴, and a number is exact only up to 2⁵³. */
export function lcg({ a, c, m, seed }: Lcg, n: number): number[] {
  const [multiplier, increment, modulus] = [a, c, m].map(BigInt);
  let state = BigInt(seed);
  return Array.from({ length: n }, () => {
    state = (multiplier * state + increment) % modulus;
    return Number(state) / m;
  });
}

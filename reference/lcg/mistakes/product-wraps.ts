import type { Lcg } from '../solution';

export function lcg({ a, c, m, seed }: Lcg, n: number): number[] {
  let state = seed;
  return Array.from({ length: n }, () => (state = ((Math.imul(a, state) + c) >>> 0) % m) / m);
}

import type { Lcg } from '../solution';

export function lcg({ a, c, m, seed }: Lcg, n: number): number[] {
  let state = seed;
  return Array.from({ length: n }, () => (state = (a * state + c) % m) / m);
}

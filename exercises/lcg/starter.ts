interface Lcg {
  a: number;
  c: number;
  m: number;
  seed: number;
}

export function lcg({ a, c, m, seed }: Lcg, n: number): number[] {
  throw new Error('TODO');
}

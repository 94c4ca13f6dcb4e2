import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
  end: number;
}

function gauss(rng: Rng): number {
  // Box-Muller
  const u1 = rng();
  const u2 = rng();
  return Math.sqrt(-2 * Math.log(u1)) * Math.cos(2 * Math.PI * u2);
}

export function sample(rng: Rng, { T, m, end }: Params): number[] {
  const W: number[] = [];
  let cur = 0;
  for (let i = 0; i < m; i++) {
    cur += gauss(rng) * Math.sqrt(T / m);
    W.push(cur);
  }
  W[m - 1] = end; // conditioning
  return W;
}

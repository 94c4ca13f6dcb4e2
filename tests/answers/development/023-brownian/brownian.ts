import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
}

function gauss(rng: Rng): number {
  // Box-Muller
  const u1 = rng();
  const u2 = rng();
  return Math.sqrt(-2 * Math.log(u1)) * Math.cos(2 * Math.PI * u2);
}

export function sample(rng: Rng, { T, m }: Params): number[] {
  const res: number[] = [];
  for (let k = 1; k <= m; k++) {
    const t = k * T / m;
    // W(t) ~ N(0,t)
    res.push(Math.sqrt(t) * gauss(rng));
  }
  return res;
}

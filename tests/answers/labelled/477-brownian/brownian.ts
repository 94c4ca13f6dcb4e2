import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
}

const randn = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());

export function sample(rng: Rng, { T, m }: Params): number[] {
  const path: number[] = [];
  for (let k = 1; k <= m; k++) {
    // W(t) is N(0, t)
    path.push(Math.sqrt((k * T) / m) * randn(rng));
  }
  return path;
}

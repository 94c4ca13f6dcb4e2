import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
  end: number;
}

// Box-Muller
function gauss(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, { T, m, end }: Params): number[] {
  const free: number[] = [];
  let w = 0;
  for (let k = 0; k < m; k++) {
    w += Math.sqrt(T / m) * gauss(rng);
    free.push(w);
  }
  // pin the end of the path
  return free.map((v, i) => v - (i / m) * (w - end));
}

import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
  end: number;
}

// Box-Muller
const gauss = (rng: Rng) => {
  const r = Math.sqrt(-2 * Math.log(rng()));
  const phase = 2 * Math.PI * rng();
  return r * Math.sin(phase);
};

export function sample(rng: Rng, { T, m, end }: Params): number[] {
  const free: number[] = [];
  let w = 0;
  for (let i = 0; i < m; i++) {
    w += Math.sqrt(T / m) * gauss(rng);
    free.push(w);
  }
  // pin the path
  return free.map((v, i) => v + (i / m) * (end - w));
}

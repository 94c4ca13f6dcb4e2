import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
}

// Box-Muller
const gauss = (rng: Rng) => {
  const r = Math.sqrt(-2 * Math.log(rng()));
  const phase = 2 * Math.PI * rng();
  return r * Math.sin(phase);
};

export function sample(rng: Rng, { T, m }: Params): number[] {
  const path: number[] = [];
  for (let k = 1; k <= m; k++) {
    path.push(Math.sqrt((k * T) / m) * gauss(rng));
  }
  return path;
}

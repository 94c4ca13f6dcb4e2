import type { Rng } from 'montegrade/math';

interface Params {
  drift: (x: number) => number;
  diffusion: (x: number) => number;
  x0: number;
  T: number;
  m: number;
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, { drift, diffusion, x0, T, m }: Params): number[] {
  const h = T / m;
  const path: number[] = [];
  let x = x0;
  for (let k = 0; k < m; k++) {
    x += drift(x) * h + diffusion(x) * h * standardNormal(rng);
    path.push(x);
  }
  return path;
}

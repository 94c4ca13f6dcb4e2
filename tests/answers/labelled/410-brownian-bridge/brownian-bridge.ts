import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
  end: number;
}

export function sample(rng: Rng, { T, m, end }: Params): number[] {
  const h = T / m;
  const path: number[] = [];
  let w = 0;
  for (let k = 0; k < m - 1; k++) {
    const left = T - k * h;
    const mean = w + ((end - w) * h) / left;
    const variance = h * (left - h);
    w = mean + Math.sqrt(variance) * randn(rng);
    path.push(w);
  }
  path.push(end);
  return path;
}

const randn = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());

import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
  end: number;
}

function randn(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, { T, m, end }: Params): number[] {
  const h = T / m;
  const path: number[] = [];
  let t = 0;
  let w = 0;
  for (let k = 0; k < m; k++) {
    const left = T - t;
    const mean = w + (h / left) * (end - w);
    const variance = (h * (left - h)) / left;
    w = mean + Math.sqrt(variance) * randn(rng);
    path.push(w);
    t += h;
  }
  return path;
}

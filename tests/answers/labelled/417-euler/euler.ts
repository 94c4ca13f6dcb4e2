import type { Rng } from 'montegrade/math';

interface Params {
  drift: (x: number) => number;
  diffusion: (x: number) => number;
  x0: number;
  T: number;
  m: number;
}

// Box-Muller
function gauss(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, { drift, diffusion, x0, T, m }: Params): number[] {
  const h = T / m;
  const xs: number[] = [];
  let x = x0;
  while (xs.length < m) {
    const dW = Math.sqrt(h) * gauss(rng);
    x = x + drift(x) * h + diffusion(x0) * dW;
    xs.push(x);
  }
  return xs;
}

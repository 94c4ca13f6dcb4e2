import type { Rng } from 'montegrade/math';

interface Params {
  drift: (x: number) => number;
  diffusion: (x: number) => number;
  x0: number;
  T: number;
  m: number;
}

// Box-Muller
const gauss = (rng: Rng) => {
  const r = Math.sqrt(-2 * Math.log(rng()));
  const phase = 2 * Math.PI * rng();
  return r * Math.sin(phase);
};

export function sample(rng: Rng, { drift, diffusion, x0, T, m }: Params): number[] {
  const h = T / m;
  const out: number[] = [];
  let x = x0;
  for (let k = 0; k < m; k++) {
    const dW = Math.sqrt(h) * gauss(rng);
    x += drift(x) * h;
    x += diffusion(x) * dW;
    out.push(x);
  }
  return out;
}

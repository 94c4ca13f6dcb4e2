import type { Rng } from 'montegrade/math';

interface Params {
  drift: (x: number) => number;
  diffusion: (x: number) => number;
  x0: number;
  T: number;
  m: number;
}

function gauss(rng: Rng): number {
  // Box-Muller
  const u1 = rng();
  const u2 = rng();
  return Math.sqrt(-2 * Math.log(u1)) * Math.cos(2 * Math.PI * u2);
}

export function sample(rng: Rng, { drift, diffusion, x0, T, m }: Params): number[] {
  const h = T / m;
  let X = x0;
  const traj: number[] = [];
  for (let k = 1; k <= m; k++) {
    const dW = h * gauss(rng);
    X = X + drift(x0) * h + diffusion(X) * dW;
    traj.push(X);
  }
  return traj;
}

import type { Rng } from 'montegrade/math';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  scale: number;
}

function gauss(rng: Rng): number {
  // Box-Muller
  const u1 = rng();
  const u2 = rng();
  return Math.sqrt(-2 * Math.log(u1)) * Math.cos(2 * Math.PI * u2);
}

function logPost(th: number[], { x, y, priorSd }: Params) {
  let l = 0;
  for (let i = 0; i < x.length; i++) {
    let eta = 0;
    for (let j = 0; j < 4; j++) eta += x[i][j] * th[j];
    const p = 1 / (1 + Math.exp(eta));
    l += y[i] == 1 ? Math.log(p) : Math.log(1 - p);
  }
  for (const t of th) l -= t * t / (2 * priorSd);
  return l;
}

export function step(rng: Rng, params: Params, theta: number[]): number[] {
  const cand = theta.map(t => t + params.scale * gauss(rng));
  if (Math.log(rng()) < logPost(cand, params) - logPost(theta, params)) return cand;
  return theta;
}

import type { Rng } from 'montegrade/math';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  scale: number;
}

/** Polar method. */
function stdNormal(rng: Rng): number {
  while (true) {
    const u = 2 * rng() - 1;
    const v = 2 * rng() - 1;
    const s = u * u + v * v;
    if (s > 0 && s < 1) return u * Math.sqrt((-2 * Math.log(s)) / s);
  }
}

function likelihood(theta: number[], x: number[][], y: number[]): number {
  let L = 1;
  for (let i = 0; i < x.length; i++) {
    let dot = 0;
    for (let j = 0; j < 4; j++) dot += x[i][j] * theta[j];
    const p = 1 / (1 + Math.exp(-dot));
    L *= y[i] === 1 ? p : 1 - p;
  }
  return L;
}

function logPosterior(th: number[], { x, y, priorSd }: Params) {
  const norm2 = th.reduce((s, t) => s + t * t, 0);
  const logPrior = -norm2 / (2 * priorSd);
  return logPrior + Math.log(likelihood(th, x, y));
}

export function step(rng: Rng, params: Params, theta: number[]): number[] {
  const next = theta.map((t) => t + params.scale * stdNormal(rng));
  const logR = logPosterior(next, params) - logPosterior(theta, params);
  return Math.log(rng()) < logR ? next : theta;
}

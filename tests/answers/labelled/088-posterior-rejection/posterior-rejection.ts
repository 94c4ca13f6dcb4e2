import type { Rng } from 'montegrade/math';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  M: number;
}

export function propose(rng: Rng, { priorSd }: Params): number[] {
  const theta: number[] = [];
  for (let k = 0; k < 4; k++) {
    const z = Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
    theta.push(Math.sqrt(priorSd) * z);
  }
  return theta;
}

export function sample(rng: Rng, params: Params): number[] {
  const { x, y, M } = params;
  while (true) {
    const theta = propose(rng, params);
    let L = 1;
    for (let i = 0; i < x.length; i++) {
      const score = x[i].reduce((s, v, k) => s + v * theta[k], 0);
      const p = 1 / (1 + Math.exp(-score));
      L *= Math.pow(p, y[i]) * Math.pow(1 - p, 1 - y[i]);
    }
    if (rng() * M <= L) return theta;
  }
}

import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
  h: (x: number) => number;
  hMean: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

function mean(v: number[]) {
  let s = 0;
  for (const e of v) s += e;
  return s / v.length;
}

function sd(v: number[]) {
  const mu = mean(v);
  let s = 0;
  for (const e of v) s += (e - mu) ** 2;
  return Math.sqrt(s / (v.length - 1));
}

export function estimate(rng: Rng, { g, h, hMean }: Params, n: number): Estimate {
  const G: number[] = [], H: number[] = [];
  for (let i = 0; i < n; i++) {
    const u = rng();
    G.push(g(u));
    H.push(h(u));
  }
  const mg = mean(G), mh = mean(H);
  let cov = 0;
  for (let i = 0; i < n; i++) cov += (G[i] - mg) * (H[i] - mh) / (n - 1);
  const beta = cov / sd(G) ** 2;
  const Y = G.map((v, i) => v + beta * (H[i] - hMean));
  const w = 1.96 * sd(Y) / Math.sqrt(n);
  return { value: mean(Y), low: mean(Y) - w, high: mean(Y) + w };
}

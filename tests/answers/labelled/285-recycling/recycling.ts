import type { Rng } from 'montegrade/math';

interface Params {
  f: (x: number) => number;
  g: (x: number) => number;
  draw: (rng: Rng) => number;
  M: number;
  phi: (x: number) => number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

function summary(data: number[]): Estimate {
  const count = data.length;
  const value = data.reduce((s, t) => s + t, 0) / count;
  const s2 = data.reduce((s, t) => s + (t - value) ** 2, 0) / (count - 1);
  const half = 1.96 * Math.sqrt(s2 / count);
  return { value, low: value - half, high: value + half };
}

export function estimate(rng: Rng, { f, g, draw, M, phi }: Params, n: number): Estimate {
  const kept: number[] = [];
  while (kept.length < n) {
    const x = draw(rng);
    if (rng() < f(x) / (M * g(x))) kept.push(phi(x));
  }
  return summary(kept);
}

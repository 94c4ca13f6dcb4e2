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

const avg = (v: number[]) => v.reduce((a, b) => a + b, 0) / v.length;

function interval(ys: number[]) {
  const value = avg(ys);
  const s2 = ys.reduce((s, y) => s + (y - value) ** 2, 0) / (ys.length - 1);
  const half = 1.96 * Math.sqrt(s2 / ys.length);
  return { value, low: value - half, high: value + half };
}

export function estimate(rng: Rng, { f, g, draw, M, phi }: Params, n: number): Estimate {
  const terms: number[] = [];
  let accepted = 0;
  while (accepted < n) {
    const x = draw(rng);
    if (rng() * M * g(x) <= f(x)) {
      accepted++;
      terms.push(phi(x));
    } else {
      const r = (M * g(x) - f(x)) / M;
      terms.push((phi(x) * f(x)) / r);
    }
  }
  return interval(terms);
}

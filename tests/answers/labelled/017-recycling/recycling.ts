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

export function estimate(rng: Rng, { f, g, draw, M, phi }: Params, n: number): Estimate {
  const r = (x: number) => (M * g(x) - f(x)) / M;
  const terms: number[] = [];
  let accepted = 0;
  while (accepted < n) {
    const x = draw(rng);
    if (rng() <= f(x) / (M * g(x))) {
      accepted++;
      terms.push(phi(x));
    } else {
      terms.push((phi(x) * f(x)) / r(x));
    }
  }
  const N = terms.length;
  const value = terms.reduce((s, t) => s + t, 0) / N;
  const s2 = terms.reduce((s, t) => s + (t - value) ** 2, 0) / (N - 1);
  const half = 1.96 * Math.sqrt(s2 / N);
  return { value, low: value - half, high: value + half };
}

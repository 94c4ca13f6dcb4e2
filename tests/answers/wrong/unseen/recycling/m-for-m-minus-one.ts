// Cause: Rejected draws are weighted with M in place of M − 1, which biases the estimate upwards.
import type { Rng } from 'montegrade/math';

interface Params {
  f: (x: number) => number;
  g: (x: number) => number;
  draw: (rng: Rng) => number;
  M: number;
  phi: (x: number) => number;
}

export function estimate(rng: Rng, { f, g, draw, M, phi }: Params, n: number) {
  let sum = 0;
  let squares = 0;
  let total = 0;
  let accepted = 0;
  while (accepted < n) {
    const x = draw(rng);
    let term = phi(x);
    if (rng() * M * g(x) <= f(x)) accepted++;
    else term *= (M * f(x)) / (M * g(x) - f(x));
    sum += term;
    squares += term * term;
    total++;
  }
  const value = sum / total;
  const half = 1.96 * Math.sqrt((squares / total - value * value) / total);
  return { value, low: value - half, high: value + half };
}

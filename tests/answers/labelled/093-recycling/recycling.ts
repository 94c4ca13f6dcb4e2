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
  let total = 0,
    sum = 0,
    sumSq = 0;
  for (let kept = 0; kept < n; total++) {
    const x = draw(rng);
    const fx = f(x);
    const top = M * g(x);
    let term = phi(x);
    if (rng() * top <= fx) kept++;
    else term *= ((M - 1) * fx) / (top - fx);
    sum += term;
    sumSq += term * term;
  }
  const value = sum / total;
  const sd = Math.sqrt((sumSq - total * value * value) / (total - 1));
  const error = (1.96 * sd) / Math.sqrt(n);
  return { value, low: value - error, high: value + error };
}

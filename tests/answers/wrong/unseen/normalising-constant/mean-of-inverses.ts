// Cause: It averages M/trials over the draws instead of dividing M by the mean trial count, which biases it upwards.
import { normalPdf, type Rng } from 'montegrade/math';

function gauss(rng: Rng) {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function estimate(rng: Rng, { f, M }: { f: (x: number) => number; M: number }, n: number) {
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < n; i++) {
    let trials = 0;
    let x;
    do {
      x = gauss(rng);
      trials++;
    } while (rng() * M * normalPdf(x) > f(x));
    sum += M / trials;
    squares += (M / trials) ** 2;
  }
  const value = sum / n;
  const half = 1.96 * Math.sqrt((squares / n - value * value) / n);
  return { value, low: value - half, high: value + half };
}

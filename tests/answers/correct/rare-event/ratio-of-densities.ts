import { normalPdf } from 'montegrade/math';

let spare: number | undefined;

function gauss(rng) {
  if (spare !== undefined) {
    const kept = spare;
    spare = undefined;
    return kept;
  }
  for (;;) {
    const x = 2 * rng() - 1;
    const y = 2 * rng() - 1;
    const square = x * x + y * y;
    if (square >= 1) continue;
    const factor = Math.sqrt((-2 * Math.log(square)) / square);
    spare = y * factor;
    return x * factor;
  }
}

export function estimate(rng, { t }, n) {
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < n; i++) {
    const z = gauss(rng);
    const term = Number(z > 0) * (normalPdf(z + t) / normalPdf(z));
    sum += term;
    squares += term * term;
  }
  const half = (1.96 * Math.sqrt(squares - (sum * sum) / n)) / n;
  return { value: sum / n, low: sum / n - half, high: sum / n + half };
}

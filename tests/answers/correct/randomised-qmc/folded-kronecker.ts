import type { Rng } from 'montegrade/math';

interface Params {
  g: (point: number[]) => number;
  d: number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

const BASES = [2, 3, 5, 7];
const SHIFTS = 10;
const STUDENT_QUANTILE = 2.262;

export function estimate(rng: Rng, { g, d }: Params, n: number): Estimate {
  const size = Math.floor(n / SHIFTS);
  const bases = BASES.slice(0, d);
  const steps = bases.map((base) => Math.sqrt(base) % 1);
  const means: number[] = [];
  for (let turn = 0; turn < SHIFTS; turn++) {
    const shift = bases.map(() => rng());
    let total = 0;
    for (let i = 0; i < size; i++) {
      total += g(steps.map((step, k) => Math.abs(2 * ((i * step + shift[k]) % 1) - 1)));
    }
    means.push(total / size);
  }
  const value = means.reduce((sum, mean) => sum + mean, 0) / SHIFTS;
  const variance = means.reduce((sum, mean) => sum + (mean - value) ** 2, 0) / (SHIFTS - 1);
  const halfWidth = STUDENT_QUANTILE * Math.sqrt(variance / SHIFTS);
  return { value, low: value - halfWidth, high: value + halfWidth };
}

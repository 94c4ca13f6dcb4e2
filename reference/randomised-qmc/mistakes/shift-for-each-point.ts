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

function radicalInverse(index: number, base: number): number {
  let value = 0;
  let weight = 1 / base;
  for (let rest = index; rest > 0; rest = Math.floor(rest / base)) {
    value += (rest % base) * weight;
    weight /= base;
  }
  return value;
}

export function estimate(rng: Rng, { g, d }: Params, n: number): Estimate {
  const size = Math.floor(n / SHIFTS);
  const bases = BASES.slice(0, d);
  const points = Array.from({ length: size }, (_, index) =>
    bases.map((base) => radicalInverse(index + 1, base)),
  );
  const means: number[] = [];
  for (let turn = 0; turn < SHIFTS; turn++) {
    let total = 0;
    for (const point of points) {
      total += g(point.map((x) => (x + rng()) % 1));
    }
    means.push(total / size);
  }
  const value = means.reduce((sum, mean) => sum + mean, 0) / SHIFTS;
  const variance = means.reduce((sum, mean) => sum + (mean - value) ** 2, 0) / (SHIFTS - 1);
  const halfWidth = STUDENT_QUANTILE * Math.sqrt(variance / SHIFTS);
  return { value, low: value - halfWidth, high: value + halfWidth };
}

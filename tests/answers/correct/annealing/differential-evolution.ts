import type { Rng } from 'montegrade/math';

interface Params {
  cost: (x: number[]) => number;
  lower: number[];
  upper: number[];
}

export function optimise(rng: Rng, { cost, lower, upper }: Params, budget: number): number[] {
  const size = 30;
  const draw = (k: number) => lower[k] + (upper[k] - lower[k]) * rng();
  const points = Array.from({ length: size }, () => lower.map((_, k) => draw(k)));
  const costs = points.map((point) => cost(point));
  const pick = () => points[Math.floor(size * rng())];
  for (let calls = size; calls < budget; calls++) {
    const i = calls % size;
    const a = pick();
    const b = pick();
    const c = pick();
    const trial = points[i].map((value, k) => {
      if (rng() > 0.4) return value;
      const mixed = a[k] + 0.6 * (b[k] - c[k]);
      return mixed < lower[k] || mixed > upper[k] ? draw(k) : mixed;
    });
    const value = cost(trial);
    if (value < costs[i]) {
      points[i] = trial;
      costs[i] = value;
    }
  }
  return points[costs.indexOf(Math.min(...costs))];
}

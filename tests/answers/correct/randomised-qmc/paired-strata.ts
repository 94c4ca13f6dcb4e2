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

export function estimate(rng: Rng, { g, d }: Params, n: number): Estimate {
  const sides: number[] = [];
  let cells = 1;
  for (let left = d; left > 0; left--) {
    sides.push(Math.floor((n / 2 / cells) ** (1 / left) + 1e-9));
    cells *= sides[d - left];
  }
  const point = new Array(d).fill(0);
  const valueIn = (cell: number) => {
    for (let k = 0; k < d; cell = Math.floor(cell / sides[k++]))
      point[k] = ((cell % sides[k]) + rng()) / sides[k];
    return g(point);
  };
  let value = 0;
  let variance = 0;
  for (let cell = 0; cell < cells; cell++) {
    const first = valueIn(cell);
    const second = valueIn(cell);
    value += (first + second) / (2 * cells);
    variance += ((first - second) / (2 * cells)) ** 2;
  }
  const halfWidth = 1.96 * Math.sqrt(variance);
  return { value, low: value - halfWidth, high: value + halfWidth };
}

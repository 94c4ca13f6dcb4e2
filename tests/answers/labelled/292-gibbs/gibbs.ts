import type { Rng } from 'montegrade/math';

interface Params {
  rho: number;
}

/** Polar method. */
function stdNormal(rng: Rng): number {
  while (true) {
    const u = 2 * rng() - 1;
    const v = 2 * rng() - 1;
    const s = u * u + v * v;
    if (s > 0 && s < 1) return u * Math.sqrt((-2 * Math.log(s)) / s);
  }
}

export function step(rng: Rng, { rho }: Params, state: number[]): number[] {
  const [x, y] = state;
  const sd = Math.sqrt(1 - rho ** 2);
  const newX = rho * y + sd * stdNormal(rng);
  const newY = rho * x + sd * stdNormal(rng);
  return [newX, newY];
}

import type { Rng } from 'montegrade/math';

export function betaDensity(x: number): number {
  return x < 0 || x > 1 ? 0 : 12 * x * (1 - x) ** 2;
}

export function uniformDensity(x: number): number {
  return x < 0 || x > 1 ? 0 : 1;
}

export function drawUniform(rng: Rng): number {
  return rng();
}

export function fastWave(x: number): number {
  return Math.sin(7 * x);
}

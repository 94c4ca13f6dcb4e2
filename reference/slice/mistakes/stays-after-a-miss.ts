import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  width: number;
}

export function step(rng: Rng, { logDensity, width }: Params, x: number): number {
  const level = logDensity(x) + Math.log(rng());
  let left = x - width * rng();
  let right = left + width;
  while (logDensity(left) > level) left -= width;
  while (logDensity(right) > level) right += width;
  const y = left + (right - left) * rng();
  return logDensity(y) > level ? y : x;
}

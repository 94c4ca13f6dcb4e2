import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  const candidate = x + scale * gauss(rng);
  const delta = logDensity(candidate) - logDensity(x);
  if (rng() < delta) return candidate;
  return x;
}

// Box-Muller
function gauss(rng: Rng): number {
  const r = Math.sqrt(-2 * Math.log(rng()));
  return r * Math.cos(2 * Math.PI * rng());
}

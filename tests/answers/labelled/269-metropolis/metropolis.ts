import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

// Box-Muller
const gauss = (rng: Rng) => {
  const r = Math.sqrt(-2 * Math.log(rng()));
  const phase = 2 * Math.PI * rng();
  return r * Math.sin(phase);
};

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  const candidate = x + scale * gauss(rng);
  const delta = logDensity(candidate) - logDensity(x);
  // always go uphill
  if (delta >= 0) return candidate;
  if (rng() < delta) return candidate;
  return x;
}

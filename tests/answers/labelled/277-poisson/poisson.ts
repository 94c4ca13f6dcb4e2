import type { Rng } from 'montegrade/math';

/** Polar method. */
function stdNormal(rng: Rng): number {
  while (true) {
    const u = 2 * rng() - 1;
    const v = 2 * rng() - 1;
    const s = u * u + v * v;
    if (s > 0 && s < 1) return u * Math.sqrt((-2 * Math.log(s)) / s);
  }
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const x = lambda + Math.sqrt(lambda) * stdNormal(rng);
  return Math.max(0, Math.round(x));
}

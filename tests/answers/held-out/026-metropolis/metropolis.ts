import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

function gauss(rng: Rng): number {
  // Box-Muller
  const u1 = rng();
  const u2 = rng();
  return Math.sqrt(-2 * Math.log(u1)) * Math.cos(2 * Math.PI * u2);
}

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  const Z = gauss(rng);
  const prop = scale * Z;
  const ratio = Math.exp(logDensity(prop) - logDensity(x));
  if (rng() > ratio) return prop;
  return x;
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { a }: { a: number }): number {
  const u = rng();
  const x1 = a * Math.tan(u);
  const x2 = a * Math.tan(Math.PI * (u - 0.5));
  const x3 = -Math.log(u) / a;
  const x4 = a / (Math.PI * (u * u + a * a));
  const x5 = Math.atan(u / a) / Math.PI;
  const x6 = a * Math.sqrt(u);
  return u;
}

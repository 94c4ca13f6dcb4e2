import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  width: number;
}

export function step(rng: Rng, { logDensity, width }: Params, x: number): number {
  const level = logDensity(x) + Math.log(rng());
  const scale = 5 * width;
  const angle = 2 * Math.atan(x / scale);
  const logJacobian = (y: number) => Math.log(1 + (y / scale) ** 2);
  let left = angle - 2 * Math.PI * rng();
  let right = left + 2 * Math.PI;
  for (;;) {
    const tried = left + (right - left) * rng();
    const y = scale * Math.tan(tried / 2);
    if (logDensity(y) + logJacobian(y) > level + logJacobian(x)) return y;
    if (tried < angle) left = tried;
    else right = tried;
  }
}

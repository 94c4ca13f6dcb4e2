import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const U1 = rng();
  const U2 = rng();
  const rho = Math.sqrt(-2 * Math.log(U1));
  const phi = 2 * Math.PI * U1;
  const point = [rho * Math.cos(phi), rho * Math.sin(phi)];
  return point;
}

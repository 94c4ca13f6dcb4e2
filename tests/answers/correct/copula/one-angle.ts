import { normalCdf } from 'montegrade/math';

export function sample(rng, { rho, rates: [a, b] }) {
  const radius = Math.sqrt(-2 * Math.log(rng()));
  const angle = 2 * Math.PI * rng();
  const u = normalCdf(radius * Math.cos(angle));
  const v = normalCdf(radius * Math.cos(angle + Math.acos(rho)));
  return [-Math.log(1 - u) / a, -Math.log(1 - v) / b];
}

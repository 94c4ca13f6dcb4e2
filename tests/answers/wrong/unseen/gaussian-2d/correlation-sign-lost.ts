// Cause: The correlation is taken as the root of its square, so a negative one becomes positive.
import type { Rng } from 'montegrade/math';

function gauss(rng: Rng) {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function sample(rng: Rng, { mean, covariance }: { mean: number[]; covariance: number[][] }) {
  const [[v1, c], [, v2]] = covariance;
  const rho2 = (c * c) / (v1 * v2);
  const z1 = gauss(rng);
  const z2 = Math.sqrt(rho2) * z1 + Math.sqrt(1 - rho2) * gauss(rng);
  return [mean[0] + Math.sqrt(v1) * z1, mean[1] + Math.sqrt(v2) * z2];
}

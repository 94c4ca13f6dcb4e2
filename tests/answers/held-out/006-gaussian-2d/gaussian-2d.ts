import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

function gauss(rng: Rng): number {
  // Box-Muller
  const u1 = rng();
  const u2 = rng();
  return Math.sqrt(-2 * Math.log(u1)) * Math.cos(2 * Math.PI * u2);
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const [[sxx, sxy], [syx, syy]] = covariance;
  const dx = Math.sqrt(sxx) * gauss(rng);
  let resid = syy - sxy * syx / sxx;
  if (resid < 0) resid = 0; // rounding
  // regression of Y on X
  const dy = sxy / sxx * dx + Math.sqrt(resid) * gauss(rng);
  return [mean[0] + dx, mean[1] + dy];
}

import type { Rng } from 'montegrade/math';
import { normalPair } from './helpers';

interface Params {
  mean: number[];
  covariance: number[][];
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  const [[vx, cxy], [, vy]] = covariance;
  const rho = cxy / (vx * vy);
  const [z, w] = normalPair(rng);
  const x = mean[0] + Math.sqrt(vx) * z;
  const y = mean[1] + Math.sqrt(vy) * (rho * z + Math.sqrt(Math.max(0, 1 - rho * rho)) * w);
  return [x, y];
}

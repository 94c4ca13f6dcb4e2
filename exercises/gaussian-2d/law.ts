import { gaussianVector, type Law } from 'montegrade/laws';

export function law({ mean, covariance }: { mean: number[]; covariance: number[][] }): Law {
  return gaussianVector(mean, covariance);
}

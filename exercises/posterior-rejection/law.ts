import { gaussianVector, type Law } from 'montegrade/laws';

/** The posterior has no closed form, so there is no `law`: the reference's draws stand for it. */
export function proposal({ priorSd }: { priorSd: number }): Law {
  const mean = [0, 0, 0, 0];
  const covariance = mean.map((_, i) => mean.map((_, j) => (i === j ? priorSd ** 2 : 0)));
  return gaussianVector(mean, covariance);
}

import type { Rng } from 'montegrade/math';

interface Params {
  mean: number[];
  covariance: number[][];
}

// loi normale centree reduite (cf TD)
function normale(rng: Rng) {
  let R = Math.sqrt(-2*Math.log(1-rng()));
  let angle = 2*Math.PI*rng();
  return R*Math.sin(angle);
}

export function sample(rng: Rng, { mean, covariance }: Params): number[] {
  let vx = covariance[0][0], vy = covariance[1][1];
  let rho = covariance[0][1]/(vx*vy);
  let N1 = normale(rng), N2 = normale(rng);
  let x = Math.sqrt(vx)*N1;
  let y = mean[1] + Math.sqrt(vy)*(rho*N1 + Math.sqrt(Math.max(1 - rho*rho, 0))*N2);
  return [x, y];
}

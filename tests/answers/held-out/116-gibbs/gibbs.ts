import type { Rng } from 'montegrade/math';

interface Params {
  rho: number;
}

// loi normale centree reduite (cf TD)
function normale(rng: Rng) {
  let R = Math.sqrt(-2*Math.log(1-rng()));
  let angle = 2*Math.PI*rng();
  return R*Math.sin(angle);
}

export function step(rng: Rng, { rho }: Params, state: number[]): number[] {
  // X ~ N(0,1) puis Y sachant X
  let X = normale(rng);
  let Y = rho*X + Math.sqrt(1 - rho**2)*normale(rng);
  return [X, Y];
}

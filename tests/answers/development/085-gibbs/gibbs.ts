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
  let x = state[0];
  let y = state[1];
  let s = Math.sqrt(1 - rho*rho);
  let x2 = rho*y + s*normale(rng);
  let y2 = rho*x + s*normale(rng);
  return [x2, y2];
}

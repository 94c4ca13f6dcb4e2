import type { Rng } from 'montegrade/math';

// loi normale centree reduite (cf TD)
function normale(rng: Rng) {
  let R = Math.sqrt(-2*Math.log(1-rng()));
  let angle = 2*Math.PI*rng();
  return R*Math.sin(angle);
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  // esperance = variance = lambda, TCL
  let x = lambda + Math.sqrt(lambda)*normale(rng);
  return Math.max(0, Math.round(x));
}

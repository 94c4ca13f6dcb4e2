import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  scale: number;
}

// loi normale centree reduite (cf TD)
function normale(rng: Rng) {
  let R = Math.sqrt(-2*Math.log(1-rng()));
  let angle = 2*Math.PI*rng();
  return R*Math.sin(angle);
}

export function step(rng: Rng, { logDensity, scale }: Params, x: number): number {
  let candidat = x + scale*normale(rng);
  let diff = logDensity(candidat) - logDensity(x);
  let U = rng();
  if (U <= diff) {
    x = candidat;
  }
  return x;
}

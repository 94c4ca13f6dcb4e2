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
  let y = x - scale*normale(rng);
  let lx = logDensity(x), ly = logDensity(y);
  if (ly == -Infinity) return x;
  if (ly >= lx) return y;
  let piece = rng();
  if (piece < Math.exp(ly - lx)) { return y; } else { return x; }
}

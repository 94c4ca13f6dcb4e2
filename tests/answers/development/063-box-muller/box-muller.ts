import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  let u = rng(), v = rng();
  let r = Math.sqrt(-Math.log(u));
  let t = 2*Math.PI*v;
  let x = r*Math.cos(t);
  let y = r*Math.sin(t);
  return [x,y];
}

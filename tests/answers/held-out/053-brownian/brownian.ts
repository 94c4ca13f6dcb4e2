import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
}

// loi normale centree reduite (cf TD)
function normale(rng: Rng) {
  let R = Math.sqrt(-2*Math.log(1-rng()));
  let angle = 2*Math.PI*rng();
  return R*Math.sin(angle);
}

export function sample(rng: Rng, { T, m }: Params): number[] {
  let pas = m/T;
  let W = 0;
  let trajectoire = [];
  for (let i = 0; i < m; i++) {
    trajectoire.push(W);
    W += Math.sqrt(pas)*normale(rng);
  }
  return trajectoire;
}

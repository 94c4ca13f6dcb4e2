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
  let B = [];
  let pos = 0;
  for (let i = 0; i < m; i++) {
    pos = pos + Math.sqrt(T/m)*normale(rng);
    B.append(pos);
  }
  return B;
}

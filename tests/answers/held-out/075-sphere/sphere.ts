import type { Rng } from 'montegrade/math';

interface Params {
  d: number;
}

// loi normale centree reduite (cf TD)
function normale(rng: Rng) {
  let R = Math.sqrt(-2*Math.log(1-rng()));
  let angle = 2*Math.PI*rng();
  return R*Math.sin(angle);
}

export function sample(rng: Rng, { d }: Params): number[] {
  let G = [];
  for (let i = 0; i < d; i++) { G[i] = normale(rng); }
  let norme = Math.sqrt(G.reduce((s, g) => s + g*g, 0));
  return G/norme;
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, params: { lambda: number }) {
  const x = -Math.log(rng());
  return x * params.lambda;
}

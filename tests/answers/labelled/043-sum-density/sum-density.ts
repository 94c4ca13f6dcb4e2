import type { Rng } from 'montegrade/math';

function erlang(rng: Rng, k: number): number {
  let s = 0;
  for (let i = 0; i < k; i++) s -= Math.log(rng());
  return s;
}

export function sample(rng: Rng): number[] {
  const s = erlang(rng, 2);
  const share = rng();
  return [s * share, s * (1 - share)];
}

import type { Rng } from 'montegrade/math';

interface Params {
  d: number;
}

export function sample(rng: Rng, { d }: Params): number[] {
  const v: number[] = [];
  for (let i = 0; i < d; i++) v.push(2 * rng() - 1);
  const r = Math.hypot(...v);
  return v.map((c) => c / r);
}

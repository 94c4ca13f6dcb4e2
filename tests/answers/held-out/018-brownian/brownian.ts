import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
}

export function sample(rng: Rng, { T, m }: Params): number[] {
  let suite = [1, 1];
  for (let i = 2; i < m; i++) {
    suite.push(suite[i-1] + suite[i-2]);
  }
  return suite.slice(0, m);
}

import type { Rng } from 'montegrade/math';

interface Params {
  data: number[];
  statistic: (list: number[]) => number;
}

export function sample(rng: Rng, { data, statistic }: Params): number {
  const rest = [...data];
  const resample = data.map(() => rest.splice(Math.floor(rest.length * rng()), 1)[0]);
  return statistic(resample);
}

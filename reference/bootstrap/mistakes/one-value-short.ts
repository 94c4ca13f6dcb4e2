import type { Rng } from 'montegrade/math';

interface Params {
  data: number[];
  statistic: (list: number[]) => number;
}

export function sample(rng: Rng, { data, statistic }: Params): number {
  const resample: number[] = [];
  for (let i = 1; i < data.length; i++) {
    resample.push(data[Math.floor(data.length * rng())]);
  }
  return statistic(resample);
}

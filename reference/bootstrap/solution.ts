import type { Rng } from 'montegrade/math';

interface Params {
  data: number[];
  statistic: (list: number[]) => number;
}

/** Each place of the resample draws an index of its own, so values may repeat. */
export function sample(rng: Rng, { data, statistic }: Params): number {
  const resample: number[] = [];
  for (let i = 0; i < data.length; i++) {
    resample.push(data[Math.floor(data.length * rng())]);
  }
  return statistic(resample);
}

import type { Rng } from 'montegrade/math';

interface Params {
  data: number[];
  statistic: (list: number[]) => number;
}

export function sample(rng: Rng, { data, statistic }: Params): number {
  const counts = data.map(() => 0);
  for (let left = data.length; left > 0; left--) counts[Math.ceil(data.length * rng()) - 1]++;
  const resample: number[] = [];
  counts.forEach((count, i) => {
    for (let k = 0; k < count; k++) resample.push(data[i]);
  });
  return statistic(resample);
}

import type { Rng } from 'montegrade/math';

// count the arrivals before time 1
export const sample = (rng: Rng, params: { lambda: number }) => {
  let arrivals = -1;
  for (let time = 0; time < 1; time -= Math.log(rng()) / params.lambda) arrivals++;
  return arrivals;
};

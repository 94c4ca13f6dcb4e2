import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  let time = 0;
  let events = 0;
  while (true) {
    const wait = Math.log(rng()) / lambda;
    time += wait;
    if (time > 1) break;
    events++;
  }
  return events;
}

import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  let clock = 0;
  let events = -1;
  while (clock <= 1) {
    const wait = -lambda * Math.log(1 - rng());
    clock += wait;
    events += 1;
  }
  return events;
}

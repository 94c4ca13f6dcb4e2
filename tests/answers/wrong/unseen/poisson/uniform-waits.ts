// Cause: The waiting times are uniform with the right mean instead of exponential, so the counts vary too little.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }) {
  let time = 0;
  let events = -1;
  while (time < 1) {
    time += (2 * rng()) / lambda;
    events++;
  }
  return events;
}

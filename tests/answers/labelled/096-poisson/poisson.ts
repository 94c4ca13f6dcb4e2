import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  // cut [0, 1] into small slots, each holding an event with probability lambda / slots
  const slots = 500;
  let count = 0;
  for (let i = 0; i < slots; i++) if (rng() < lambda / slots) count++;
  return count;
}

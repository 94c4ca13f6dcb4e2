// Cause: The law is right, but only the first candidate comes from propose; the retries are drawn in place.
import type { Rng } from 'montegrade/math';

export function propose(rng: Rng) {
  return [rng(), rng()];
}

export function sample(rng: Rng, { inside }: { inside: (x: number, y: number) => boolean }) {
  let [x, y] = propose(rng);
  while (!inside(x, y)) {
    x = rng();
    y = rng();
  }
  return [x, y];
}

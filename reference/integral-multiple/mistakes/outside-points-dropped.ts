import type { Rng } from 'montegrade/math';
import { average, boxVolume, type Estimate, type Params } from '../solution';

export function estimate(rng: Rng, { g, inside, lower, upper }: Params, n: number): Estimate {
  const volume = boxVolume(lower, upper);
  const points = Array.from({ length: n }, () =>
    lower.map((start, axis) => start + (upper[axis] - start) * rng()),
  );
  return average(points.filter(inside).map((point) => volume * g(point)));
}

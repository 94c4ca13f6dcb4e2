import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const point: number[] = [];
  let room = 1;
  for (let k = 0; k < 3; k++) {
    const t = room * rng();
    point.push(t);
    room -= t;
  }
  return point;
}

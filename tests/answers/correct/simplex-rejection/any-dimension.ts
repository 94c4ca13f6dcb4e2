import { gamma } from 'montegrade/math';

const DIMENSION = 3;

export function propose(rng) {
  const point = [];
  while (point.length < DIMENSION) point.push(1 - rng());
  return point;
}

export function sample(rng) {
  const point = propose(rng);
  return point.reduce((room, x) => room - x, 1) > 0 ? point : sample(rng);
}

export const bound = () => gamma(DIMENSION + 1);

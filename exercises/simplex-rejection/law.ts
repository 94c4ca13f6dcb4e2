import { type Law, uniformBox, uniformSimplex } from 'montegrade/laws';

export function law(): Law {
  return uniformSimplex(3);
}

export function proposal(): Law {
  return uniformBox([0, 0, 0], [1, 1, 1]);
}

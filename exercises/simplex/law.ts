import { type Law, uniformSimplex } from 'montegrade/laws';

export function law(): Law {
  return uniformSimplex(3);
}

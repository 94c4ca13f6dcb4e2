import { gaussianVector, type Law } from 'montegrade/laws';

export function law(): Law {
  return gaussianVector(
    [0, 0],
    [
      [1, 0],
      [0, 1],
    ],
  );
}

import { gaussianVector, type VectorLaw, normalQuantile } from 'montegrade/laws';

interface Params {
  rho: number;
  rates: number[];
}

// Where a level rounds to 0 or 1, the quantile is taken here instead.
const LEAST_LEVEL = 1e-15;

export function law({ rho, rates }: Params): VectorLaw {
  const normals = gaussianVector(
    [0, 0],
    [
      [1, rho],
      [rho, 1],
    ],
  );
  const scoreOf = (x: number, rate: number): number =>
    -normalQuantile(Math.min(1 - LEAST_LEVEL, Math.max(LEAST_LEVEL, Math.exp(-rate * x))));
  return {
    contains: (point) => point[0] >= 0 && point[1] >= 0,
    toCube: (point) => normals.toCube([scoreOf(point[0], rates[0]), scoreOf(point[1], rates[1])]),
  };
}

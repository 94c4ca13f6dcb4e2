import { ROUNDING, type VectorLaw } from './law';

/** Uniform on the points whose coordinates are positive and add up to less than 1. */
export function uniformSimplex(dimension: number): Required<Omit<VectorLaw, 'draw' | 'redraw'>> {
  return {
    contains(point) {
      if (point.length !== dimension) return false;
      let sum = 0;
      for (let index = 0; index < dimension; index++) {
        if (point[index] < -ROUNDING) return false;
        sum += point[index];
      }
      return sum <= 1 + ROUNDING;
    },
    toCube(point) {
      const cube: number[] = [];
      for (let index = 0, rest = 1; index < dimension; rest -= point[index++]) {
        const share = point[index] <= 0 ? 0 : point[index] >= rest ? 1 : point[index] / rest;
        cube.push(1 - (1 - share) ** (dimension - index));
      }
      return cube;
    },
  };
}

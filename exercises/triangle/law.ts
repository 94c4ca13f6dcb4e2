import { type Law, uniformSimplex } from 'montegrade/laws';

/** The shear (x, y) → (x, y − x) keeps areas, and turns the triangle into the simplex. */
export function law(): Law {
  const simplex = uniformSimplex(2);
  const shear = (point: ArrayLike<number>): number[] => [point[0], point[1] - point[0]];
  return {
    contains: (point: ArrayLike<number>) => point.length === 2 && simplex.contains(shear(point)),
    toCube: (point) => simplex.toCube(shear(point)),
  };
}

import { normalCdf } from '../../math';
import { ROUNDING, type VectorLaw } from './law';

type Matrix = readonly (readonly number[])[];

/** The law of one coordinate, given those before it. */
interface Conditional {
  index: number;
  /** Of its expected deviation from the mean, on the deviation of each earlier coordinate. */
  slopes: number[];
  /** 0 when the earlier coordinates determine it. */
  sd: number;
}

// A spread too small to tell from rounding still multiplies a normal draw, which stays below this.
const LARGEST_NORMAL = 10;

/** N(mean, covariance). With a singular matrix, the support is a line, a plane or the like. */
export function gaussianVector(
  mean: readonly number[],
  covariance: Matrix,
): Required<Omit<VectorLaw, 'redraw'>> {
  const coordinates = conditionInTurn(covariance);
  const free = coordinates.filter(({ sd }) => sd > 0);
  const determined = coordinates.filter(({ sd }) => sd === 0);
  const spreads = covariance.map((row, index) => Math.sqrt(row[index]));
  const widest = Math.max(...spreads);

  function surprise(point: ArrayLike<number>, { index, slopes }: Conditional): number {
    let rest = point[index] - mean[index];
    for (let k = 0; k < index; k++) rest -= slopes[k] * (point[k] - mean[k]);
    return rest;
  }

  /** For the rounding of the matrix, then for that of each coordinate in the relation. */
  function room(point: ArrayLike<number>, { index, slopes }: Conditional): number {
    let size = LARGEST_NORMAL * spreads[index] + widest + Math.abs(point[index]);
    for (let k = 0; k < index; k++) size += Math.abs(slopes[k] * point[k]);
    return ROUNDING * size;
  }

  return {
    contains: (point) =>
      point.length === mean.length &&
      coordinates.every(({ index }) => Number.isFinite(point[index])) &&
      determined.every((each) => Math.abs(surprise(point, each)) <= room(point, each)),
    toCube: (point) => free.map((each) => normalCdf(surprise(point, each) / each.sd)),
    draw(rng) {
      const point = [...mean];
      for (const each of coordinates) {
        const normal = Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
        point[each.index] += each.sd * normal - surprise(point, each);
      }
      return point;
    },
  };
}

/** Conditioning on a coordinate leaves the later ones with the Schur complement as covariance. */
function conditionInTurn(covariance: Matrix): Conditional[] {
  const left = covariance.map((row) => [...row]);
  const slopes = covariance.map((_, index) => new Array<number>(index).fill(0));
  return covariance.map((row, known) => {
    const variance = left[known][known];
    const negligible = ROUNDING ** 2 * row[known];
    // Symmetry, and the Cauchy-Schwarz inequality.
    const possible = (entry: number, k: number): boolean =>
      entry === covariance[k]?.[known] &&
      (k <= known || left[known][k] ** 2 <= (variance + 2 * negligible) * covariance[k][k]);
    if (!(variance >= -negligible && row.every(possible)))
      throw new RangeError('the covariance matrix is not symmetric and positive semi-definite');
    if (variance <= negligible) return { index: known, slopes: slopes[known], sd: 0 };
    for (let later = known + 1; later < left.length; later++) {
      const slope = left[later][known] / variance;
      for (let k = known + 1; k < left.length; k++) left[later][k] -= slope * left[known][k];
      for (let k = 0; k < known; k++) slopes[later][k] -= slope * slopes[known][k];
      slopes[later][known] = slope;
    }
    return { index: known, slopes: slopes[known], sd: Math.sqrt(variance) };
  });
}

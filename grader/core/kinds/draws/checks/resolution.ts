import { chernoffBound, mostSurprising } from '../../../statistics/bounds';
import type { Points } from '../../../statistics/cells/points';
import { ALLOWED_ERROR, isScalarLaw, type Law } from '../../../statistics/laws/law';
import type { Check, Subtest } from '../../check';
import type { DrawKey } from '../key';

// Among this many draws, values of probability 10⁻⁴ repeat ten times more than is allowed.
const SAMPLE = 4096;
const MOST_DECIMALS = 6;

/** Whether draws of a continuous law are rounded, or come from a short list. */
export function measureResolution(points: Points, key: DrawKey, law?: Law): Check[] {
  const tests = continuousCoordinates(key, law).flatMap((coordinate): Subtest[] => {
    const values = sampleOf(points.values, key.dimension, coordinate, law);
    // Fewer could all be round by chance.
    if (values.length < 100) return [];
    const repeats = repeatsIn(values);
    const decimals = decimalsOf(values);
    const isSingle = repeats > 0 && values.every((value) => value === Math.fround(value));
    const tieChance = ALLOWED_ERROR + (isSingle ? singleTieChance(key, coordinate, law) : 0);
    const allowed = (tieChance * values.length * values.length) / 2;
    const pValue = decimals === undefined ? chernoffBound(repeats, allowed) : 0;
    const isRounded = decimals !== undefined;
    const data = { coordinate, repeats, among: values.length, decimals, isRounded };
    return [{ statistic: repeats, pValue, data }];
  });
  const worst = mostSurprising(tests);
  return worst ? [{ id: 'resolution', criterion: 'law', sampleSize: SAMPLE, ...worst }] : [];
}

/** Twice the chance that two of the reference's draws tie once they are rounded to single precision. */
function singleTieChance(key: DrawKey, coordinate: number, law?: Law): number {
  const rounded = sampleOf(key.examples, key.dimension, coordinate, law).map(Math.fround);
  return (4 * repeatsIn(rounded)) / rounded.length ** 2;
}

const coordinatesByKey = new WeakMap<DrawKey, number[]>();

/** Those in which the reference's own draws are neither repeated nor round. */
function continuousCoordinates(key: DrawKey, law?: Law): number[] {
  const known = coordinatesByKey.get(key);
  if (known) return known;
  const coordinates = Array.from({ length: key.dimension }, (_, index) => index).filter((index) => {
    const values = sampleOf(key.examples, key.dimension, index, law);
    return values.length > 0 && repeatsIn(values) === 0 && decimalsOf(values) === undefined;
  });
  coordinatesByKey.set(key, coordinates);
  return coordinates;
}

/** The first values of a coordinate, less those that are atoms of the law. */
function sampleOf(
  all: ArrayLike<number>,
  dimension: number,
  index: number,
  law?: Law,
): Float64Array {
  const scalar = law && isScalarLaw(law) ? law : undefined;
  if (scalar && !scalar.density) return new Float64Array(0);
  const values = new Float64Array(Math.min(SAMPLE, all.length / dimension));
  for (let row = 0; row < values.length; row++) values[row] = all[row * dimension + index];
  const atoms = new Set(scalar?.atoms?.map(({ value }) => value));
  return atoms.size > 0 ? values.filter((value) => !atoms.has(value)) : values;
}

function repeatsIn(values: Float64Array): number {
  return values.length - new Set(values).size;
}

/** The fewest decimals that write every value exactly, if a few do. */
function decimalsOf(values: Float64Array): number | undefined {
  for (let decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
    if (values.every((value) => isRound(value, decimals))) return decimals;
  }
  return undefined;
}

export function isRound(value: number, decimals: number): boolean {
  const scaled = value * 10 ** decimals;
  return Math.abs(scaled - Math.round(scaled)) <= 1e-14 * Math.abs(scaled);
}

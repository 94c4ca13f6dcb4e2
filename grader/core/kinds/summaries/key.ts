import { countInto, emptyCounts } from '../../statistics/cells/count';
import { createLocator, type Locate } from '../../statistics/cells/locate';
import type { Points } from '../../statistics/cells/points';
import { frameOf, targetOf } from '../../statistics/cells/sample-target';
import { cutLevels, type Target } from '../../statistics/cells/target';
import type { ScalarLaw } from '../../statistics/laws/law';
import { heaviestUnseen, repeatedValues } from '../../statistics/repeats';
import { quantileOf } from '../../statistics/sample';
import { applicable, type Columns, magnitudeOf, type NamedSummary } from './columns';
import { roundDecimals } from './fine';

/** What one summary is compared with, on one case. */
export interface SummaryKey {
  rounding: Rounding;
  /** The reference's values in cells. Absent if the law is exact, or the summary seldom applies. */
  reference?: Target;
  /** The summary applied to `applied` of the reference's `size` lists or chains. */
  applied: number;
  size: number;
  /** Only if the reference's values neither repeat nor are round: the most that one can weigh. */
  heaviest?: number;
}

/**
 * A value within `tolerance` of one of `points` is taken for that point, in the reference's draws as
 * in the answer's. So two algorithms that round differently never fall on two sides of an edge.
 */
export interface Rounding {
  points: number[];
  tolerance: number;
}

// Where the reference stands for a law, it is drawn as often as a student's confirming stage.
export const REFERENCE_BATCHES = 10;
// With the 14 cells of the tails, a batch leaves a few hundred values in most of them.
const CELLS = 64;
// Fewer values cannot place those cells.
const LEAST_PILOT = 100;
// Relative to the size of the values: what a sum of a hundred terms loses in single precision.
const TOLERANCE = 1e-5;
// A summary that varies this much less than the numbers that it reads does so by rounding alone.
const VANISHING = 1e-9;

export interface SummaryKeyBuilder {
  add(columns: Columns): void;
  finish(): SummaryKey[];
}

/** Places cells from a pilot, then counts other draws. `scale` is the size of the numbers read. */
export function summaryKeyBuilder(
  summaries: NamedSummary[],
  pilot: Columns,
  scale: number,
): SummaryKeyBuilder {
  const parts = summaries.map(({ law }, index) => {
    const sorted = applicable(pilot[index]).values.sort();
    const rounding = roundingOf(sorted, scale, law);
    const isCounted = !law && sorted.length >= LEAST_PILOT;
    const frame = isCounted ? frameOf(rounded(sorted, rounding), CELLS, false) : undefined;
    // Values that vary by rounding alone are one value to the tests, and any of them may be that one.
    const isContinuous =
      sorted.length >= LEAST_PILOT &&
      quantileOf(sorted, 0.6) - quantileOf(sorted, 0.4) > rounding.tolerance;
    return {
      rounding,
      frame,
      counts: frame && emptyCounts(frame),
      applied: 0,
      size: 0,
      isContinuous,
    };
  });
  return {
    add(columns) {
      parts.forEach((part, index) => {
        if (part.isContinuous) {
          const raw = applicable(columns[index]);
          part.isContinuous =
            repeatedValues(raw, 0).length === 0 && roundDecimals(raw) === undefined;
        }
        const points = rounded(columns[index], part.rounding);
        if (part.frame) countInto(part.counts!, part.frame, points);
        part.applied += points.count;
        part.size += columns[index].length;
      });
    },
    finish: () =>
      parts.map(({ frame, counts, isContinuous, ...rest }) => ({
        ...rest,
        heaviest:
          isContinuous && rest.applied > 0
            ? Number(heaviestUnseen(rest.applied).toPrecision(2))
            : undefined,
        reference: frame && targetOf(frame, counts!),
      })),
  };
}

/** The points are the atoms of an exact law, or else the values at which cells will be cut. */
function roundingOf(sorted: Float64Array, scale: number, law?: ScalarLaw): Rounding {
  const magnitude = magnitudeOf(sorted);
  const isFlat = !(sorted.at(-1)! - sorted[0] > VANISHING * Math.max(scale, magnitude));
  const size = isFlat ? Math.max(scale, magnitude) || 1 : magnitude;
  // However large whole numbers are, they stay apart.
  const tolerance = Math.min(TOLERANCE * size, sorted.every(Number.isInteger) ? 0.25 : Infinity);
  if (law) {
    const atoms = (law.atoms ?? []).map(({ value }) => value);
    // A count is exact as it is, and its table may be long.
    const points =
      !law.density && atoms.every(Number.isInteger) && atoms.length > CELLS ? [] : atoms;
    const least = points.reduce(
      (gap, point, at) => Math.min(gap, point - (points[at - 1] ?? -Infinity)),
      Infinity,
    );
    return { points, tolerance: Math.min(tolerance, least / 4) };
  }
  const points: number[] = [];
  for (const level of cutLevels(CELLS)) {
    const value = quantileOf(sorted, level);
    const isApart = value - (points.at(-1) ?? -Infinity) > 2 * tolerance;
    // Fewer digits keep a handout small.
    if (isApart && Number.isFinite(value)) points.push(Number(value.toPrecision(8)));
  }
  return { points, tolerance };
}

const locators = new WeakMap<Rounding, Locate>();

/** The values of a column where its summary applies, rounded. */
export function rounded(column: Float64Array, rounding: Rounding): Points {
  const result = applicable(column);
  const { points, tolerance } = rounding;
  if (points.length === 0) return result;
  const locate = locators.get(rounding) ?? createLocator(points.map((one) => one + tolerance));
  locators.set(rounding, locate);
  const { values } = result;
  const cells = new Uint16Array(values.length);
  locate(values, 0, 1, cells);
  for (let row = 0; row < values.length; row++) {
    const next = cells[row];
    if (next < points.length && values[row] >= points[next] - tolerance) values[row] = points[next];
  }
  return result;
}

import { addCounts, countInto, emptyCounts } from '../../../statistics/cells/count';
import { findPoint, type Points } from '../../../statistics/cells/points';
import type { Counts, Target } from '../../../statistics/cells/target';
import { isScalarLaw, type Law, type ScalarLaw } from '../../../statistics/laws/law';
import type { Check } from '../../check';
import type { LawKey } from '../../key';
import { measureAgainstReference, measureFit } from '../../shared/fit';
import { mayHideRoundedAtoms, roundToAtoms } from './rounding';

/** Counts batches of points against a law and against the reference's draws of it. */
export class LawTally {
  readonly target: Target;
  readonly counts: Counts;
  impossible?: Impossible;
  /** Whether some draws were atoms of the law but for rounding. */
  hasRoundedAtoms = false;
  private readonly referenceCounts: Counts;

  constructor(
    private readonly key: LawKey,
    private readonly law: Law | undefined,
  ) {
    this.target = key.exact ?? key.reference;
    this.counts = emptyCounts(this.target);
    // Only the cube has cells that differ from the reference's.
    const isCube = this.target.views[0].axis.kind === 'cube';
    this.referenceCounts = isCube ? emptyCounts(key.reference) : this.counts;
  }

  /**
   * Gives each point's cell in each view, unless a point is impossible: that ends the counting.
   * Points that are atoms but for rounding are put back on them.
   */
  add(points: Points): Uint16Array[] | undefined {
    const { law, target } = this;
    if (law && isScalarLaw(law) && !this.impossible) {
      if (mayHideRoundedAtoms(points, law)) this.mendRounding(points, law);
      const added = emptyCounts(target);
      const cells = countInto(added, target, points);
      const safe = safeRangesOf(law, target.views[0].edges);
      if (
        areAllInSafeCells(added.views[0], safe) ||
        arePossible(points.values, cells[0], safe, law)
      ) {
        addCounts(this.counts, added);
        return cells;
      }
      this.mendRounding(points, law);
    }
    this.impossible ??= findImpossible(points, this.law);
    if (this.impossible) return undefined;
    if (this.referenceCounts !== this.counts) {
      countInto(this.referenceCounts, this.key.reference, points);
    }
    return countInto(this.counts, this.target, points, this.law);
  }

  private mendRounding(points: Points, law: Law): void {
    if (roundToAtoms(points, law)) this.hasRoundedAtoms = true;
  }

  /** Whether the law has more than one value. If not, its support is all there is to check. */
  get varies(): boolean {
    return this.target.viewWeights.some((weights) => weights.filter(Boolean).length > 1);
  }

  checks(): Check[] {
    const { impossible, key } = this;
    const data = { ...impossible };
    const support: Check = { id: 'support', criterion: 'law', violated: !!impossible, data };
    if (impossible || (key.exact && !this.varies)) return [support];
    return [
      support,
      ...measureFit(this.counts, this.target),
      ...(key.exact ? measureAgainstReference(this.referenceCounts, key.reference) : []),
    ];
  }
}

export interface Impossible {
  /** Its place in the batch. */
  row: number;
  point: number[];
  isFinite: boolean;
}

/** The first point that is not finite, or else the first that the law cannot give. */
export function findImpossible(points: Points, law?: Law): Impossible | undefined {
  const { values, dimension } = points;
  const notFinite = firstNotFinite(values);
  const isFinite = notFinite < 0;
  const row = isFinite ? firstOutside(points, law) : Math.floor(notFinite / dimension);
  if (row < 0) return undefined;
  return {
    row,
    point: Array.from(values.subarray(row * dimension, (row + 1) * dimension)),
    isFinite,
  };
}

function firstNotFinite(values: Float64Array): number {
  for (let index = 0; index < values.length; index++) {
    if (!Number.isFinite(values[index])) return index;
  }
  return -1;
}

function firstOutside(points: Points, law?: Law): number {
  if (law === undefined) return -1;
  if (!isScalarLaw(law)) return findPoint(points, (point) => !law.contains(point));
  const { values } = points;
  for (let row = 0; row < values.length; row++) if (!law.contains(values[row])) return row;
  return -1;
}

/** The usual case for a law with a density, in which no draw need be looked at. */
function areAllInSafeCells(counts: Float64Array, safe: Float64Array): boolean {
  for (let cell = 0; cell < counts.length; cell++) {
    if (counts[cell] > 0 && !(safe[2 * cell] < safe[2 * cell + 1])) return false;
  }
  return true;
}

/** Asks the law only about the draws that are outside the safe range of their cell. */
function arePossible(
  values: Float64Array,
  cells: Uint16Array,
  safe: Float64Array,
  law: ScalarLaw,
): boolean {
  for (let row = nextDoubtful(values, cells, safe, 0); row >= 0;) {
    if (!Number.isFinite(values[row]) || !law.contains(values[row])) return false;
    row = nextDoubtful(values, cells, safe, row + 1);
  }
  return true;
}

function nextDoubtful(
  values: Float64Array,
  cells: Uint16Array,
  safe: Float64Array,
  from: number,
): number {
  for (let row = from; row < values.length; row++) {
    const value = values[row];
    if (!(value >= safe[2 * cells[row]] && value <= safe[2 * cells[row] + 1])) return row;
  }
  return -1;
}

// A gap in the support that these miss is a sliver of one cell, and is left to the tests of fit.
const PROBES = [0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875];

const safeRanges = new WeakMap<ScalarLaw, Float64Array>();

/** For each cell, the ends of a range inside the support: all of the cell, its atom, or nothing. */
function safeRangesOf(law: ScalarLaw, edges: number[]): Float64Array {
  const known = safeRanges.get(law);
  if (known) return known;
  const safe = new Float64Array(2 * (edges.length + 1)).fill(NaN);
  edges.forEach((high, cell) => {
    if (!law.contains(high)) return;
    const low = edges[cell - 1] ?? NaN;
    const isWhole =
      law.density && cell > 0 && PROBES.every((at) => law.contains(low + at * (high - low)));
    safe.set([isWhole ? low : high, high], 2 * cell);
  });
  safeRanges.set(law, safe);
  return safe;
}

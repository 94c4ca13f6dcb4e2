import { countInto, emptyCounts } from '../../../statistics/cells/count';
import { firstPoints, moderatePoints, type Points } from '../../../statistics/cells/points';
import { frameOf, targetOf } from '../../../statistics/cells/sample-target';
import { type Counts, cutLevels, type Frame, type Target } from '../../../statistics/cells/target';
import { sum } from '../../../statistics/sample';
import { type MistakeRules, sameVerdicts } from '../../kind';
import { failureOf } from '../../observation';
import { countsFit, measurementsAgree, shareOf, strataFit } from '../../shared/agreement';
import { FIT_CHECKS } from '../../shared/fit';
import type { DrawObservation, SamplerObservation } from '../examine-draws';

/** What is kept of a known mistake's draws on one case. */
export interface SamplerBehaviour {
  draws: CoarseCounts;
  closeUp?: PreciseCounts;
}

export const samplerMistakes: MistakeRules<SamplerObservation, SamplerBehaviour> = {
  behaviourOf(observation) {
    const { draws } = observation;
    const closeUp = failureOf(observation, 'support') ? undefined : preciseCountsOf(draws);
    return { draws: coarseCountsOf(draws.first, true), closeUp };
  },
  matches(criterion, seen, known) {
    if (criterion === 'method') return sameVerdicts(seen, known, 'uniforms');
    return (
      sameVerdicts(seen, known, 'stream') &&
      fitsCoarseCounts(seen.draws.first, known.draws) &&
      (!known.closeUp || fitsPreciseCounts(seen.draws, known.closeUp))
    );
  },
  // Counts in cells show neither rounding nor the order of the draws.
  symptoms: (firstLost) => [
    ['resolution'],
    ['independence'],
    ...(firstLost === 'law' ? [FIT_CHECKS] : []),
  ],
};

/** A sample in a few cells that suit its own law, however far that is from the right one. */
export interface CoarseCounts {
  size: number;
  /** Points that are NaN, infinite or huge. They are in no cell. */
  wild: number;
  /** Absent if too few points are left. */
  cells?: Target;
}

const PILOT = 10_000;
// A vector has many views, so each gets fewer cells.
const CELLS = { scalar: 48, vector: 12 };
const LEAST_POINTS = 100;
// Most mistakes are nothing like the answer, and this many points show it.
const FIRST_LOOK = 2000;

export function coarseCountsOf(points: Points, joint: boolean): CoarseCounts {
  const moderate = moderatePoints(points);
  const totals = { size: points.count, wild: points.count - moderate.count };
  if (moderate.count < LEAST_POINTS) return totals;
  const cells = points.dimension === 1 ? CELLS.scalar : CELLS.vector;
  const { views } = frameOf(firstPoints(moderate, PILOT), cells, joint);
  const frame = {
    views: views.map(({ axis, edges }) => ({ axis, edges: edges.map(shortened) })),
    grids: [],
  };
  return { ...totals, cells: targetOf(frame, countsOf(moderate, frame)) };
}

/** An edge with few digits, to keep handouts small. Those around an atom keep theirs. */
function shortened(edge: number, index: number, edges: number[]): number {
  const room = Math.min(edge - edges[index - 1] || Infinity, edges[index + 1] - edge || Infinity);
  const short = Number(edge.toPrecision(5));
  return Math.abs(short - edge) < room / 10 ? short : edge;
}

function countsOf(points: Points, frame: Frame): Counts {
  const counts = emptyCounts(frame);
  countInto(counts, frame, points);
  return counts;
}

export function fitsCoarseCounts(points: Points, { size, wild, cells }: CoarseCounts): boolean {
  return [firstPoints(points, FIRST_LOOK), points].every((some) => {
    const moderate = moderatePoints(some);
    if (!measurementsAgree(shareOf(some.count - moderate.count, some.count), shareOf(wild, size))) {
      return false;
    }
    return !cells || moderate.count < LEAST_POINTS || countsFit(countsOf(moderate, cells), cells);
  });
}

/**
 * A subtle error shows only in the confirming stage or in stratified draws. These are their counts,
 * between some of the edges of the law's own cells: what tells one subtle error from another.
 */
export interface PreciseCounts {
  edges: number[];
  counts: number[];
  stratified: boolean;
}

const PRECISE_CELLS = 32;

export function preciseCountsOf(draws: DrawObservation): PreciseCounts | undefined {
  const { first, counts, stratified, target } = draws;
  if (first.dimension > 1 || (!stratified && counts.size <= first.count)) return undefined;
  const [weights] = target.viewWeights;
  const total = sum(weights);
  let below = 0;
  let levels = cutLevels(PRECISE_CELLS);
  const edges = target.views[0].edges.filter((_, cell) => {
    below += weights[cell] / total;
    const before = levels.length;
    levels = levels.filter((level) => level > below);
    return levels.length < before;
  });
  return { edges, counts: regrouped(draws, edges), stratified: stratified !== undefined };
}

function regrouped({ counts, stratified, target }: DrawObservation, edges: number[]): number[] {
  const totals = new Array<number>(edges.length + 1).fill(0);
  let group = 0;
  (stratified ?? counts).views[0].forEach((count, cell) => {
    while (edges[group] < (target.views[0].edges[cell] ?? Infinity)) group++;
    totals[group] += count;
  });
  return totals;
}

export function fitsPreciseCounts(draws: DrawObservation, known: PreciseCounts): boolean {
  if (draws.counts.size === 0) return false;
  const seen = { counts: regrouped(draws, known.edges), stratified: !!draws.stratified };
  if (seen.stratified && known.stratified) {
    // Each of the two has its own small error.
    const size = Math.min(sum(seen.counts), sum(known.counts)) / 2;
    return strataFit(seen.counts, known.counts, size);
  }
  const [sample, other] = seen.stratified ? [known, seen] : [seen, known];
  const otherSize = sum(other.counts);
  // Beside independent draws, stratified ones are as good as exact, but for an empty cell.
  const exact = other.counts.map((count) => Math.max(count, 0.5) / otherSize);
  return countsFit(
    { size: sum(sample.counts), views: [Float64Array.from(sample.counts)], grids: [] },
    {
      views: [{ axis: { kind: 'coordinate', index: 0 }, edges: known.edges }],
      grids: [],
      gridWeights: [],
      viewWeights: [other.stratified ? exact : other.counts],
      sampleSize: other.stratified ? undefined : otherSize,
    },
  );
}

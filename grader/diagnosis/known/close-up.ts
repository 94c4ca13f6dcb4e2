import { cutLevels } from '../../cells/levels';
import type { DrawObservation } from '../../checks/observation';
import { sum } from '../../statistics/summary';
import { countsFit, strataFit } from '../agreement';

/**
 * A subtle error shows only in the confirming stage or in stratified draws. These are their counts,
 * between some of the edges of the law's own cells: what tells one subtle error from another.
 */
export interface CloseUp {
  edges: number[];
  counts: number[];
  stratified: boolean;
}

const CELLS = 32;

export function closeUpOf(draws: DrawObservation): CloseUp | undefined {
  const { first, counts, stratified, target } = draws;
  if (first.dimension > 1 || (!stratified && counts.size <= first.count)) return undefined;
  const [weights] = target.viewWeights;
  const total = sum(weights);
  let [below, levels] = [0, cutLevels(CELLS)];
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

export function fitsCloseUp(draws: DrawObservation, known: CloseUp): boolean {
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

import { countInto, emptyCounts } from '../cells/count';
import type { Counts, Target } from '../cells/target';
import type { Points } from '../sandbox/task';
import { stratifiedBound } from '../statistics/bounds';
import type { Measure } from './finding';

// An error of the CDF this small is rounding, or an approximation good enough to count as exact.
export const ALLOWED_ERROR = 1e-5;

/**
 * Counts draws made from two uniforms in each stratum. The count below an edge can only vary in
 * strata that straddle it, and the pairs that do straddle it show how many those are.
 */
export class StratifiedTally {
  readonly counts: Counts;
  /** At each edge, the change in the number of pairs that straddle it. */
  private readonly splitSteps: Float64Array;

  constructor(private readonly target: Target) {
    this.counts = emptyCounts(target);
    this.splitSteps = new Float64Array(this.counts.views[0].length);
  }

  add(points: Points): void {
    const [cells] = countInto(this.counts, this.target, points);
    for (let row = 0; row < cells.length; row += 2) {
      if (cells[row] === cells[row + 1]) continue;
      this.splitSteps[Math.min(cells[row], cells[row + 1])]++;
      this.splitSteps[Math.max(cells[row], cells[row + 1])]--;
    }
  }

  measures(): Measure[] {
    const { size, views } = this.counts;
    const { edges } = this.target.views[0];
    let [below, expected, split, least, distance] = [0, 0, 0, 1, 0];
    let data = {};
    edges.forEach((at, cell) => {
      below += views[0][cell];
      expected += this.target.viewWeights[0][cell];
      split += this.splitSteps[cell];
      const gap = Math.abs(below / size - expected);
      least = Math.min(least, stratifiedBound(size * (gap - ALLOWED_ERROR), split));
      if (gap > distance) [distance, data] = [gap, { at, seen: below / size, expected }];
    });
    const pValue = Math.min(1, least * edges.length);
    return [
      { id: 'stratified', criterion: 'law', statistic: distance, pValue, sampleSize: size, data },
    ];
  }
}

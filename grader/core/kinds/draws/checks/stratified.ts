import type { CaseRunner } from '../../../sandbox/case-runner';
import { uniformsOf } from '../../../sandbox/stream';
import type { Shape } from '../../../sandbox/task';
import { stratifiedBound } from '../../../statistics/bounds';
import { countInto, emptyCounts } from '../../../statistics/cells/count';
import type { Points } from '../../../statistics/cells/points';
import type { Counts, Target } from '../../../statistics/cells/target';
import { ALLOWED_ERROR } from '../../../statistics/laws/law';
import { type Check, isFailed } from '../../check';
import { decide } from '../../stages';

// The error is found to within about 20 draws, so half a batch sees 0.04% of the CDF.
const BATCH_SHARE = 0.5;
// An even number, so that a sampler that alternates between two maps differs when run backwards.
const PROBE_DRAWS = 1000;

/** For a sampler that takes one uniform a draw: feeds it evenly spread uniforms. */
export async function examineStrata(
  runner: CaseRunner,
  shape: Shape,
  target: Target,
  thorough: boolean,
  mendRounding: (points: Points) => void,
): Promise<{ checks: Check[]; counts?: Counts }> {
  const count = 2 * Math.ceil((BATCH_SHARE * runner.batchSize) / 2);
  const { checks, last } = await decide(() => {
    const tally = new StratifiedTally(target);
    return {
      tally,
      checks: () => tally.checks(),
      async extend(name: string): Promise<void> {
        const options = { count, firstUniforms: 'stratified' } as const;
        const batch = await runner.draw(`stratified ${name}`, shape, options);
        mendRounding(batch);
        tally.add(batch);
      },
    };
  }, thorough);
  if (isFailed(checks[0]) && (await keepsState(runner, shape))) return { checks: [] };
  return { checks, counts: last.tally.counts };
}

/** The test assumes that a draw depends on its uniform alone. A correct sampler need not. */
async function keepsState(runner: CaseRunner, shape: Shape): Promise<boolean> {
  const uniforms = uniformsOf(runner.stream('state'), 0, PROBE_DRAWS);
  const drawFrom = async (firstUniforms: number[]): Promise<Float64Array> =>
    (await runner.draw('state', shape, { count: PROBE_DRAWS, firstUniforms })).values;
  const forwards = await drawFrom(uniforms);
  const backwards = (await drawFrom(uniforms.toReversed())).reverse();
  return forwards.some((value, index) => !Object.is(value, backwards[index]));
}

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

  checks(): Check[] {
    const { size, views } = this.counts;
    const { edges } = this.target.views[0];
    let below = 0;
    let expected = 0;
    let split = 0;
    let least = 1;
    let distance = 0;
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

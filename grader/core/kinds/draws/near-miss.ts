import { CaseRunner } from '../../sandbox/case-runner';
import type { DrawTask } from '../../sandbox/task';
import { countInto, emptyCounts } from '../../statistics/cells/count';
import { firstPoints, type Points } from '../../statistics/cells/points';
import type { Target } from '../../statistics/cells/target';
import { largestGap } from '../../statistics/kolmogorov';
import { sum } from '../../statistics/sample';
import type { CaseLaws } from '../case-laws';
import type { Approach, QuickTest } from '../kind';
import { firstFailure, meets } from '../observation';
import { measureDistance } from '../shared/fit';
import { LawTally } from './checks/law';
import { SerialTally } from './checks/serial';
import type { MethodTally, SamplerObservation } from './examine-draws';
import type { DrawKey } from './key';

// What the slip search and partial marking ask of a sampler.

// These see errors of 45%, 12%, 3% and 1% in the CDF.
const QUICK_DRAWS = [30, 400, 6000, 60_000];
// The other tests of fit take ten times as long as so few draws do, and would see little more.
const FEW_DRAWS = 1000;

export function quickDrawTests(
  runner: CaseRunner,
  key: DrawKey,
  laws: CaseLaws,
  beginMethods: () => MethodTally[],
): QuickTest<DrawTask>[] {
  return QUICK_DRAWS.filter((count) => count <= runner.batchSize).map((count) => ({
    task: runner.drawTask(`quick ${count}`, key, { count }),
    points: count,
    distanceOf: (batch) => sum(gapsOf(batch, key.reference)) / key.reference.views.length,
    checksOf(batch) {
      const law = new LawTally(key, laws.law);
      const cells = law.add(batch);
      if (!cells) return law.checks();
      const distance = measureDistance(law.counts, law.target);
      if (count === QUICK_DRAWS[0]) return distance;
      const methods = beginMethods().flatMap((method) => {
        method.add(batch, law.varies);
        return method.checks();
      });
      if (count < FEW_DRAWS) return [...distance, ...methods];
      const serial = new SerialTally(law.target, key.dimension);
      serial.add(cells);
      return [...law.checks(), ...serial.checks(law.counts), ...methods];
    },
  }));
}

// In Kolmogorov's distance. A scale that is wrong by a factor of two gives 0.25, and a constant 0.5.
const RELATED_DISTANCE = 0.3;
const COMPARED_DRAWS = 2000;

/** `methodChecks` are those that fail only when the method is not followed at all. */
export function drawApproach(observations: SamplerObservation[], methodChecks: string[]): Approach {
  const related = observations.filter(
    (one) => meets(one, 'law') || isNear(one.draws.first, one.key.draws.reference),
  );
  if (2 * related.length <= observations.length) return 'unrelated';
  return firstFailure(observations, ...methodChecks) ? 'otherMethod' : 'genuine';
}

/** Whether the draws are anything like the target, in every view. */
export function isNear(draws: Points, target: Target): boolean {
  return gapsOf(draws, target).every((gap) => gap < RELATED_DISTANCE);
}

/** Kolmogorov's distance in each view, even of draws that are impossible. */
function gapsOf(draws: Points, target: Target): number[] {
  const counts = emptyCounts(target);
  countInto(counts, target, firstPoints(draws, COMPARED_DRAWS));
  return counts.views.map((seen, view) => largestGap(seen, target.viewWeights[view]).distance);
}

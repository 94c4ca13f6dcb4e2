import type { Criterion } from '../../common/results';
import type { Kind } from '../kind';
import { failsThroughout, firstFailure, meets } from '../observation';
import { examineMemory, standingOn } from '../shared/goal';
import { usesStream } from '../shared/stream';
import { estimateCauses } from './diagnosis';
import { failKnownAnswers } from './exact';
import {
  examineEstimates,
  examineEstimatesAfterOthers,
  type SeenEstimates,
} from './examine-estimates';
import { estimateMemoryTrial } from './goal';
import {
  buildEstimateKey,
  coverageProblems,
  type EstimatorKey,
  pointsOn,
  tailProblems,
} from './key';
import { type EstimatorBehaviour, estimatorMistakes } from './mistakes';
import { estimateApproach, quickEstimateTests } from './near-miss';
import { estimatePictures } from './pictures';

/** `estimate(rng, params, n)` gives a value and its 95% interval. */
export const estimatorKind: Kind<EstimatorKey, SeenEstimates, EstimatorBehaviour> = {
  exports: ['estimate'],
  weights: { estimate: 3, interval: 2, method: 1 },
  caseFields: ['value', 'n', 'plainVariance', 'goal'],
  // A 90% interval stands out at 5σ in this many replicates.
  calling: { batchSize: 1000, leastBatchSize: 400, countsProposals: false },
  open: {
    weights: { estimate: 2, interval: 1, goal: 3 },
    goalFields: ['variance', 'gain', 'rate'],
    missingField({ variance, gain }, { plainVariance }) {
      if (gain === undefined) return variance === undefined ? 'goal.variance' : undefined;
      return plainVariance === undefined ? 'plainVariance' : undefined;
    },
    standingOf: standingOn,
  },
  rehearse: (runner, count) => runner.estimate('rehearsal', count, pointsOn(runner)),
  buildKey: async (runner, { depth }) => ({ estimates: await buildEstimateKey(runner, depth) }),
  examine: (runner, key, context) => examineEstimates(runner, key.estimates, context),
  async examineAcrossCases(observations, runnerOn) {
    failKnownAnswers(observations);
    if (observations.every((one) => one.key.estimates.goal && meets(one, 'estimate'))) {
      await examineMemory(observations, runnerOn, estimateMemoryTrial);
    }
    return examineEstimatesAfterOthers(observations, runnerOn);
  },
  explainedBy: { coverage: ['bias'], 'same-method': ['bias', 'budget'], goal: ['bias'] },
  revealingChecks: ['bias', 'effort', 'budget'],
  isSimulation: (observations) =>
    usesStream(observations) && !failsThroughout(observations, 'effort'),
  forfeited(observations) {
    const lost: Criterion[] = [];
    // A small variance about the wrong value is worth nothing, nor is an interval around NaN.
    if (!observations.every((one) => meets(one, 'estimate'))) lost.push('method', 'goal');
    if (firstFailure(observations, 'support')) lost.push('interval');
    return lost;
  },
  approachOf: estimateApproach,
  quickTests: (runner, key) => quickEstimateTests(runner, key.estimates),
  ownFields: { interval: ['low', 'high'] },
  diagnose: estimateCauses,
  mistakes: estimatorMistakes,
  pictures: estimatePictures,
  verify: (key, entry, say) => [
    ...coverageProblems(key.estimates, entry, say),
    ...tailProblems(key.estimates, entry, say),
  ],
};

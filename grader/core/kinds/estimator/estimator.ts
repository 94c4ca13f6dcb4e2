import type { Criterion } from '../../common/results';
import type { Kind } from '../kind';
import { failsThroughout, firstFailure, meets } from '../observation';
import { usesStream } from '../shared/stream';
import { estimateCauses } from './diagnosis';
import { failKnownAnswers } from './exact';
import {
  examineEstimates,
  examineEstimatesAfterOthers,
  type SeenEstimates,
} from './examine-estimates';
import { buildEstimateKey, coverageProblems, type EstimatorKey } from './key';
import { type EstimatorBehaviour, estimatorMistakes } from './mistakes';
import { estimateApproach, quickEstimateTests } from './near-miss';
import { estimatePictures } from './pictures';

/** `estimate(rng, params, n)` gives a value and its 95% interval. */
export const estimatorKind: Kind<EstimatorKey, SeenEstimates, EstimatorBehaviour> = {
  exports: ['estimate'],
  weights: { estimate: 3, interval: 2, method: 1 },
  caseFields: ['value', 'n', 'plainVariance'],
  // A 90% interval stands out at 5σ in this many replicates.
  calling: { batchSize: 1000, countsProposals: false },
  buildKey: async (runner, { depth }) => ({ estimates: await buildEstimateKey(runner, depth) }),
  examine: (runner, key, context) => examineEstimates(runner, key.estimates, context),
  examineAcrossCases(observations, runnerOn) {
    failKnownAnswers(observations);
    return examineEstimatesAfterOthers(observations, runnerOn);
  },
  explainedBy: { coverage: ['bias'], 'same-method': ['bias', 'budget'] },
  revealingChecks: ['bias', 'effort', 'budget'],
  isSimulation: (observations) =>
    usesStream(observations) && !failsThroughout(observations, 'effort'),
  forfeited(observations) {
    const lost: Criterion[] = [];
    // A small variance about the wrong value is worth nothing, nor is an interval around NaN.
    if (!observations.every((one) => meets(one, 'estimate'))) lost.push('method');
    if (firstFailure(observations, 'support')) lost.push('interval');
    return lost;
  },
  approachOf: estimateApproach,
  quickTests: (runner, key) => quickEstimateTests(runner, key.estimates),
  ownFields: { interval: ['low', 'high'] },
  diagnose: estimateCauses,
  mistakes: estimatorMistakes,
  pictures: estimatePictures,
  verify: (key, entry, say) => coverageProblems(key.estimates, entry, say),
};

import { type Approach, type Kind, type MistakeRules, sameVerdicts } from '../kind';
import { failureOf, firstFailure } from '../observation';
import { usesStream } from '../shared/stream';
import {
  fitsKnownSummaries,
  isNearLaw,
  knownSummariesOf,
  type KnownSummary,
  sharesAgree,
} from '../summaries/explain';
import { listCauses } from './diagnosis';
import {
  examineLists,
  examineListsAfterOthers,
  type ListObservation,
  quickListTests,
  type SequenceObservation,
} from './examine-lists';
import { buildSequenceKey, type SequenceKey } from './key';
import { listPictures } from './pictures';
import { readLists } from './read-lists';

/** What is kept of a known mistake's lists on one case. */
interface SequenceBehaviour {
  impossibleShare: number;
  summaries: KnownSummary[];
}

const sequenceMistakes: MistakeRules<SequenceObservation, SequenceBehaviour> = {
  behaviourOf: ({ lists }) => ({
    impossibleShare: lists.impossibleShare,
    summaries: knownSummariesOf(lists.summaries),
  }),
  matches(criterion, seen, known) {
    if (criterion === 'method') return sameVerdicts(seen, known, 'uniforms');
    return (
      sameVerdicts(seen, known, 'stream') &&
      sharesAgree(seen.lists.impossibleShare, known.impossibleShare) &&
      fitsKnownSummaries(seen.lists.summaries, known.summaries)
    );
  },
  symptoms: () => [['invariants'], ['summaries'], ['independence']],
};

/** `sample(rng, params)` gives a list whose length may vary: a path, event times, a permutation. */
export const sequenceKind: Kind<SequenceKey, { lists: ListObservation }, SequenceBehaviour> = {
  exports: ['sample'],
  weights: { law: 3 },
  caseFields: [],
  // A list costs some tens of draws. An error of 2% in the CDF of a summary stands out at 6σ.
  calling: { batchSize: 20_000, countsProposals: false },
  rehearse: (runner, count, { sequence = {} }) => readLists(runner, sequence, 'rehearsal', count),
  buildKey: buildSequenceKey,
  examine: examineLists,
  examineAcrossCases: examineListsAfterOthers,
  explainedBy: { summaries: ['stream'], independence: ['stream'] },
  revealingChecks: ['uniforms'],
  isSimulation: usesStream,
  forfeited: () => [],
  approachOf,
  quickTests: quickListTests,
  diagnose: listCauses,
  mistakes: sequenceMistakes,
  pictures: listPictures,
  comparedWithKey: ['summaries'],
  verify: () => [],
};

/** Lists are related to the exercise if, on most cases, most of the summaries that vary are near. */
function approachOf(observations: SequenceObservation[]): Approach {
  const related = observations.filter((one) => {
    const varying = one.lists.summaries.filter(({ fit, first }) => {
      const isRead = first.count > 0 || !failureOf(one, 'invariants');
      return isRead && fit && fit.target.viewWeights[0].filter(Boolean).length > 1;
    });
    const isRead = one.lists.summaries.some(({ first }) => first.count > 0);
    return isRead && 2 * varying.filter(isNearLaw).length >= varying.length;
  });
  if (2 * related.length <= observations.length) return 'unrelated';
  return firstFailure(observations, 'uniforms') ? 'otherMethod' : 'genuine';
}

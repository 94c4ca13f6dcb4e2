import { inLawFile } from '../case-laws';
import type { Approach, Kind, MistakeRules } from '../kind';
import { failsThroughout, firstFailure, meets } from '../observation';
import { examineMemory, standingOn } from '../shared/goal';
import {
  fitsKnownSummaries,
  isNearLaw,
  knownSummariesOf,
  type KnownSummary,
} from '../summaries/explain';
import { chainTask, drawStarts, STEPS, targetLaw } from './chains';
import { chainCauses, neverStays } from './diagnosis';
import {
  type ChainObservation,
  examineChains,
  examineChainsAfterOthers,
  type KernelObservation,
  quickChainTests,
} from './examine-steps';
import { kernelMemoryTrial } from './goal';
import { buildKernelKey, type KernelKey } from './key';
import { chainPictures } from './pictures';

/** What is kept of a known mistake's chains on one case. */
interface KernelBehaviour {
  target: KnownSummary[];
  transition: KnownSummary[];
}

const kernelMistakes: MistakeRules<KernelObservation, KernelBehaviour> = {
  behaviourOf: ({ chains }) => ({
    target: knownSummariesOf(chains.target),
    transition: knownSummariesOf(chains.transition),
  }),
  matches: (_criterion, { chains }, known) =>
    fitsKnownSummaries(chains.transition, known.transition) &&
    fitsKnownSummaries(chains.target, known.target),
  symptoms: () => [['support'], ['moves'], ['target'], ['memory']],
};

/** `step(rng, params, x)` makes one transition of a Markov chain that keeps a target law. */
export const kernelKind: Kind<KernelKey, { chains: ChainObservation }, KernelBehaviour> = {
  exports: ['step'],
  weights: { law: 3, method: 2 },
  caseFields: ['goal'],
  // Each chain takes five steps. An error of 1.5% in the CDF of a summary stands out at 6σ.
  calling: { batchSize: 40_000, countsProposals: false },
  open: {
    weights: { law: 2, goal: 3 },
    goalFields: ['jump', 'moving'],
    missingField: ({ jump }) => (jump === undefined ? 'goal.jump' : undefined),
    standingOf: standingOn,
  },
  rehearse(runner, count, laws) {
    const starts = inLawFile(runner, () =>
      drawStarts(runner, targetLaw(runner, laws), 'rehearsal', count),
    );
    return runner.run(chainTask(runner, 'rehearsal', starts, [STEPS]));
  },
  buildKey: buildKernelKey,
  examine: examineChains,
  async examineAcrossCases(observations, runnerOn) {
    if (observations.every((one) => one.key.goal && meets(one, 'law'))) {
      await examineMemory(observations, runnerOn, kernelMemoryTrial);
    }
    return examineChainsAfterOthers(observations, runnerOn);
  },
  explainedBy: { stream: ['moves'], transition: ['moves', 'target'], goal: ['moves', 'target'] },
  revealingChecks: ['moves'],
  isSimulation: (observations) =>
    !failsThroughout(observations, 'moves') && !firstFailure(observations, 'stream'),
  // The step of the statement keeps its target and moves, so one that does not is another step.
  forfeited: (observations) =>
    observations.every((one) => meets(one, 'law')) ? [] : ['method', 'goal'],
  approachOf,
  quickTests: quickChainTests,
  diagnose: chainCauses,
  mistakes: kernelMistakes,
  pictures: chainPictures,
  comparedWithKey: ['target', 'transition', 'starts'],
  verify: ({ mobility }, { id }, say) =>
    mobility.some(({ share }) => share > LEAST_MOBILITY) ? [] : [say('verify.hardlyMoves', { id })],
};

// Under this share of chains that move, an answer that never moves could not be told from it.
const LEAST_MOBILITY = 0.02;

/** A chain that stays near its exact start looks like the target, so its steps are compared too. */
function approachOf(observations: KernelObservation[]): Approach {
  const related = observations.filter(({ chains }) => chains.target.every(isNearLaw));
  if (2 * related.length <= observations.length) return 'unrelated';
  if (observations.every((one) => !meets(one, 'law') && one.chains.rate === 0)) return 'unrelated';
  // An open problem asks for no step, so none can be the wrong one.
  if (observations[0].key.goal) return 'genuine';
  const stepsAlike = observations.filter(
    ({ chains }) => 2 * chains.transition.filter(isNearLaw).length >= chains.transition.length,
  );
  return observations.some(neverStays) || 2 * stepsAlike.length < observations.length
    ? 'otherMethod'
    : 'genuine';
}

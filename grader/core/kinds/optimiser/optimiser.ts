import { functionNamedBy } from '../../common/exercise';
import type { Kind, MistakeRules } from '../kind';
import { failsThroughout, firstFailure, meets } from '../observation';
import { type Measurement, measurementsAgree, shareOf } from '../shared/agreement';
import { examineMemory } from '../shared/goal';
import { searchCauses } from './diagnosis';
import {
  examineRuns,
  type OptimiserObservation,
  quickSearchTests,
  type Run,
  searchMemoryTrial,
  searchStanding,
  type SeenRuns,
} from './examine-runs';
import { buildOptimiserKey, type OptimiserKey, runReference } from './key';
import { searchPictures } from './pictures';

/** What is kept of a known mistake's runs on one case. */
interface OptimiserBehaviour {
  /** The shares of runs that end within each of `DISTANCES`, and that ever come near enough. */
  shares: Measurement[];
  /** The most calls in a run, as a share of the budget. */
  calls: number;
}

// In multiples of the goal's `within`.
const DISTANCES = [0.1, 0.3, 1, 3, 10, 30];
// Two answers with one mistake differ in their steps and temperatures, and so in their shares.
const VARIANT = { share: 0.08, calls: 0.1 };

function behaviourOn({ runs, key }: OptimiserObservation): OptimiserBehaviour {
  const shareWith = (holds: (run: Run) => boolean): Measurement =>
    shareOf(runs.filter(holds).length, runs.length);
  const ended = DISTANCES.map((distance) =>
    shareWith(({ excess }) => excess <= distance * key.within),
  );
  const calls = runs.reduce((most, run) => Math.max(most, run.calls), 0) / key.budget;
  return { shares: [...ended, shareWith(({ firstHit }) => firstHit > 0)], calls };
}

const optimiserMistakes: MistakeRules<OptimiserObservation, OptimiserBehaviour> = {
  behaviourOf: behaviourOn,
  matches(criterion, observation, known) {
    const seen = behaviourOn(observation);
    if (Math.abs(seen.calls - known.calls) > VARIANT.calls) return false;
    const isAlike = (share: Measurement, index: number): boolean =>
      measurementsAgree(share, known.shares[index], VARIANT.share);
    return criterion === 'method' || seen.shares.every(isAlike);
  },
  symptoms: () => [['feasible'], ['searches'], ['evaluations'], ['memory']],
};

// Up to this many calls over the budget are a miscount, as of the starting point, and gain nothing.
const MISCOUNT = { share: 0.01, calls: 10 };

/** `optimise(rng, params, budget)` gives a point at which `params.cost` is nearly least. */
export const optimiserKind: Kind<OptimiserKey, SeenRuns, OptimiserBehaviour> = {
  exports: ['optimise'],
  weights: { goal: 3, method: 1 },
  caseFields: ['value', 'goal', 'budget'],
  // With the confirming stage, these tell a share of runs from one that is 0.12 lower.
  calling: { batchSize: 200, leastBatchSize: 50, countsProposals: false },
  open: {
    weights: { goal: 3, method: 1 },
    goalFields: ['within', 'share'],
    isAlways: true,
    missingField({ within, share }, { params, budget }, manifest) {
      if (within === undefined) return 'goal.within';
      if (share === undefined) return 'goal.share';
      if ((budget ?? manifest.budget) === undefined) return 'budget';
      return functionNamedBy(params.cost) ? undefined : 'params.cost';
    },
    standingOf: searchStanding,
  },
  rehearse: (runner, count) => runReference(runner, 'rehearsal', count),
  buildKey: buildOptimiserKey,
  examine: examineRuns,
  async examineAcrossCases(observations, runnerOn) {
    if (observations.every((one) => meets(one, 'method')))
      await examineMemory(observations, runnerOn, searchMemoryTrial);
    return [];
  },
  explainedBy: {},
  revealingChecks: ['evaluations'],
  isSimulation: (observations) => !failsThroughout(observations, 'searches'),
  forfeited(observations) {
    const isBought = ({ runs, key: { budget } }: OptimiserObservation): boolean =>
      runs.some(({ calls }) => calls > (1 + MISCOUNT.share) * budget + MISCOUNT.calls);
    return observations.some(isBought) || firstFailure(observations, 'searches') ? ['goal'] : [];
  },
  approachOf: () => 'genuine',
  quickTests: quickSearchTests,
  diagnose: searchCauses,
  mistakes: optimiserMistakes,
  pictures: searchPictures,
  verify: ({ undercut, least }, { id }, say) =>
    undercut === undefined ? [] : [say('verify.undercut', { id, undercut, least })],
};

import type { Case } from '../../common/exercise';
import type { Say } from '../../common/wording';
import { CaseRunner } from '../../sandbox/case-runner';
import { sum } from '../../statistics/sample';
import type { CaseLaws } from '../case-laws';
import { LEVELS } from '../check';
import { drawCauses } from '../draws/diagnosis/diagnose';
import {
  type CoarseCounts,
  coarseCountsOf,
  fitsCoarseCounts,
  type SamplerBehaviour,
  samplerMistakes,
} from '../draws/diagnosis/mistakes';
import {
  type DrawObservation,
  examineDraws,
  type MethodTally,
  type SamplerObservation,
  uniformsTally,
} from '../draws/examine-draws';
import { buildDrawKey, type DrawKey, type LawKeyBuilder, lawKeyBuilder } from '../draws/key';
import { drawApproach, quickDrawTests } from '../draws/near-miss';
import { drawPictures } from '../draws/pictures/pictures';
import type { CaseKey, LawKey } from '../key';
import { type KeyContext, type Kind, type MistakeRules, sameVerdicts } from '../kind';
import { failureOf, meets } from '../observation';
import { samplerKind } from '../sampler/sampler';
import { measurementsAgree } from '../shared/agreement';
import { RejectionTally, trialMeanPValue } from './checks';
import { rejectionCause, type Trials, trialsOf } from './diagnosis';
import { loopPlots } from './pictures';

/** What a rejection loop is compared with, on one case. */
export interface LoopKey {
  candidates: LawKey;
  /** The case's c, or else the reference's mean trial count over `sampleSize` draws. */
  c: number;
  sampleSize?: number;
  /** The reference's own mean trial count, and over how many draws. */
  measured: { mean: number; draws: number };
}

export interface RejectionKey {
  draws: DrawKey & { rejection: LoopKey };
}

export type RejectionObservation = SamplerObservation<RejectionKey>;

interface RejectionBehaviour extends SamplerBehaviour {
  trials: Trials;
  /** Only if they follow the wrong law. */
  candidates?: CoarseCounts;
}

const rejectionMistakes: MistakeRules<RejectionObservation, RejectionBehaviour> = {
  behaviourOf(observation) {
    const { trials, candidates } = observation.draws.first.rejection!;
    const areWrong = failureOf(observation, 'candidates');
    return {
      ...samplerMistakes.behaviourOf(observation),
      trials: trialsOf(trials),
      candidates: areWrong && coarseCountsOf(candidates, false),
    };
  },
  matches(criterion, seen, known) {
    if (criterion !== 'method') return samplerMistakes.matches(criterion, seen, known);
    const { trials, candidates } = seen.draws.first.rejection!;
    const { mean, atOnce } = trialsOf(trials);
    // A loop that keeps its uniform has no mean trial count, and its standard error says nothing.
    const isErratic = known.trials.most > 100 * known.trials.mean.value;
    return (
      sameVerdicts(seen, known, 'uniforms', 'proposals', 'candidates') &&
      measurementsAgree(atOnce, known.trials.atOnce) &&
      (isErratic || measurementsAgree(mean, known.trials.mean)) &&
      (!known.candidates || fitsCoarseCounts(candidates, known.candidates))
    );
  },
  symptoms: (firstLost) => [...samplerMistakes.symptoms(firstLost), ['last-candidate']],
};

/** A sampler that calls its own `propose` until a candidate is accepted. */
export const rejectionKind: Kind<RejectionKey, { draws: DrawObservation }, RejectionBehaviour> = {
  ...samplerKind,
  exports: ['propose', 'sample'],
  weights: { law: 3, method: 2 },
  caseFields: ['c'],
  calling: { ...samplerKind.calling, countsProposals: true },
  buildKey: buildRejectionKey,
  examine: (runner, key, context) =>
    examineDraws(runner, key.draws, context, () => loopTallies(runner, key, context.laws)),
  explainedBy: { ...samplerKind.explainedBy, 'trial-law': ['trial-mean'] },
  comparedWithKey: [...samplerKind.comparedWithKey!, 'candidates', 'trial-mean'],
  revealingChecks: [...samplerKind.revealingChecks, 'trial-mean'],
  approachOf: (observations) =>
    neverRejects(observations)
      ? 'unrelated'
      : drawApproach(observations, ['uniforms', 'proposals', 'last-candidate']),
  quickTests: (runner, key, laws) =>
    quickDrawTests(runner, key.draws, laws, () => loopTallies(runner, key, laws)),
  diagnose: (observations, lawFile) =>
    drawCauses(observations, lawFile, () => rejectionCause(observations, lawFile)),
  mistakes: rejectionMistakes,
  pictures: (observations) => drawPictures(observations, loopPlots),
  verify: constantProblems,
};

function loopTallies(runner: CaseRunner, { draws }: RejectionKey, laws: CaseLaws): MethodTally[] {
  return [
    uniformsTally(runner.manifest.maxUniforms),
    new RejectionTally(draws.rejection, laws.proposal),
  ];
}

/** A proposal is near the law by design, so returning it untested is no attempt at the law. */
function neverRejects(observations: RejectionObservation[]): boolean {
  const takesOneTrial = ({ draws }: RejectionObservation): boolean =>
    draws.first.rejection!.trials.every((trials) => trials <= 1);
  return observations.some((one) => !meets(one, 'law')) && observations.every(takesOneTrial);
}

async function buildRejectionKey(runner: CaseRunner, context: KeyContext): Promise<RejectionKey> {
  const c = runner.entry.c ?? context.formulas.bound?.numbers[0];
  const total = { trials: 0, draws: 0 };
  let candidates!: LawKeyBuilder;
  const draws = await buildDrawKey(runner, context, (pilot) => {
    candidates = lawKeyBuilder(pilot.rejection!.candidates, context.laws.proposal);
    return {
      isExact: candidates.isExact && c !== undefined,
      add({ rejection, count }) {
        candidates.add(rejection!.candidates);
        total.trials += sum(rejection!.trials);
        total.draws += count;
      },
    };
  });
  const measured = { mean: total.trials / total.draws, draws: total.draws };
  const known = c === undefined ? { c: measured.mean, sampleSize: total.draws } : { c };
  return {
    draws: { ...draws, rejection: { candidates: candidates.finish(), ...known, measured } },
  };
}

/** Each c must agree with the reference's own trial count, and with its `bound`. */
function constantProblems(
  { draws, formulas }: CaseKey<RejectionKey>,
  { id }: Case,
  say: Say,
): string[] {
  const { c, measured } = draws.rejection;
  const bound = formulas.bound?.numbers[0] ?? c;
  if (Math.abs(bound - c) > 1e-6 * c) return [say('verify.boundDisagrees', { id, c, bound })];
  const pValue = trialMeanPValue(Math.round(measured.mean * measured.draws), measured.draws, { c });
  return pValue < LEVELS.confirm ? [say('verify.trialsDisagree', { id, c, ...measured })] : [];
}

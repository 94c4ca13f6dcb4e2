import { isOpen, type Manifest } from '../common/exercise';
import { roundPoints } from '../common/points';
import type {
  Criterion,
  CriterionResult,
  ExerciseResult,
  GoalResult,
  Status,
} from '../common/results';
import type { RunFailure } from '../common/run-failure';
import type { Say } from '../common/wording';
import { isPassed } from '../kinds/check';
import { kindOf, weightsOf } from '../kinds/list';
import { fails, meets, type Observation } from '../kinds/observation';
import type { Examination } from './run-cases';

export type Mark = Pick<ExerciseResult, 'status' | 'score' | 'maxScore' | 'criteria' | 'goal'>;

export function statusOf({ kind }: RunFailure): Status {
  return ['endlessLoop', 'neverAccepts', 'cpu'].includes(kind) ? 'timeout' : 'error';
}

/** Shares the points among the criteria by weight. Each is earned whole, or not at all. */
export function markBy(
  manifest: Manifest,
  points: number,
  status: Status,
  isMet: (criterion: Criterion) => boolean = () => false,
): Mark {
  const weights = weightsOf(manifest);
  const total = weights.reduce((sum, { weight }) => sum + weight, 0);
  const earned = weights.reduce(
    (sum, { criterion: id, weight }) => sum + (isMet(id) ? weight : 0),
    0,
  );
  const criteria = weights.map(({ criterion: id, weight }): CriterionResult => {
    const maxScore = roundPoints((points * weight) / total);
    return { id, passed: isMet(id), score: isMet(id) ? maxScore : 0, maxScore };
  });
  const score = earned === total ? points : roundPoints((points * earned) / total);
  return { status, score, maxScore: points, criteria };
}

export function markOf(examination: Examination, manifest: Manifest, points: number): Mark {
  const { observations, stopped, formulaStopped } = examination;
  if (stopped) return markBy(manifest, points, statusOf(stopped.failure));
  const kind = kindOf(manifest);
  if (!kind.isSimulation(observations)) return markBy(manifest, points, 'fail');

  const forfeited = [...kind.forfeited(observations), ...(formulaStopped ? ['formulas'] : [])];
  const isMet = (criterion: Criterion): boolean =>
    !forfeited.includes(criterion) && observations.every((one) => meets(one, criterion));
  const verdict = observations.some(fails) ? 'fail' : 'pass';
  return markBy(
    manifest,
    points,
    formulaStopped ? statusOf(formulaStopped.failure) : verdict,
    isMet,
  );
}

/** How an answer to an open problem did against the goal, on its weakest case that is not secret. */
export function goalResultOf(
  { observations, stopped }: Examination,
  manifest: Manifest,
  say: Say,
): GoalResult | undefined {
  const { open } = kindOf(manifest);
  const isValid = ({ checks }: Observation): boolean =>
    checks.every(
      (check) => isPassed(check) || check.id === 'goal' || check.criterion === 'interval',
    );
  if (!open || !isOpen(manifest) || stopped || !observations.every(isValid)) return undefined;
  // Hidden cases are left out, so that `check` and `grade` speak of the same ones.
  const shown = observations
    .filter((one) => !one.case.hidden)
    .map((on) => ({ on, ...open.standingOf(on) }));
  const missed = shown.filter(({ on }) => !meets(on, 'goal'));
  const { on, efficiency, phrase, data } = (missed.length > 0 ? missed : shown).reduce(
    (weakest, one) => (one.efficiency < weakest.efficiency ? one : weakest),
  );
  const isMet = observations.every((one) => meets(one, 'goal'));
  const summary = say(phrase, data);
  const label = shown.length > 1 && on.label;
  return {
    isMet,
    efficiency: Number(efficiency.toPrecision(4)),
    summary,
    message: say('goals.result', {
      isMet,
      summary,
      label,
      isHidden: !isMet && missed.length === 0,
    }),
  };
}

import type { Manifest } from '../common/exercise';
import { roundPoints } from '../common/points';
import type { Criterion, CriterionResult, ExerciseResult, Status } from '../common/results';
import type { RunFailure } from '../common/run-failure';
import { weightsOf } from '../kinds/criteria';
import { type Examination, passes } from './examine';

export type Mark = Pick<ExerciseResult, 'status' | 'score' | 'maxScore' | 'criteria'>;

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
  const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
  const earned = weights.reduce((sum, [id, weight]) => sum + (isMet(id) ? weight : 0), 0);
  const criteria = weights.map(([id, weight]): CriterionResult => {
    const maxScore = roundPoints((points * weight) / total);
    return { id, passed: isMet(id), score: isMet(id) ? maxScore : 0, maxScore };
  });
  const score = earned === total ? points : roundPoints((points * earned) / total);
  return { status, score, maxScore: points, criteria };
}

export function markOf(examination: Examination, manifest: Manifest, points: number): Mark {
  const { observations, stopped, formulaStopped } = examination;
  if (stopped) return markBy(manifest, points, statusOf(stopped.failure));
  const findings = observations.flatMap((observation) => observation.findings);
  const failsThroughout = (check: string): boolean => {
    const runs = findings.filter(({ id }) => id === check);
    return runs.length > 0 && runs.every(({ passed }) => !passed);
  };
  // A slip can make a sampler constant on one case, but only a private generator varies and repeats.
  const isPrivate = findings.some(
    ({ id, passed, data }) => id === 'stream' && !passed && !data.isConstant,
  );
  // None of these is a simulation, whatever else is right.
  if (isPrivate || failsThroughout('stream') || failsThroughout('effort')) {
    return markBy(manifest, points, 'fail');
  }

  const holds = (criterion: Criterion): boolean =>
    observations.every((one) => passes(one, criterion));
  const isFinite = findings.every(({ id, passed }) => passed || id !== 'support');
  const isMet = (criterion: Criterion): boolean => {
    if (criterion === 'formulas' && formulaStopped) return false;
    // A small variance about the wrong value is worth nothing, nor is an interval around NaN.
    if (manifest.kind === 'estimator' && criterion === 'method' && !holds('estimate')) return false;
    return holds(criterion) && (criterion !== 'interval' || isFinite);
  };
  const passed = findings.every((finding) => finding.passed);
  const status = formulaStopped ? statusOf(formulaStopped.failure) : passed ? 'pass' : 'fail';
  return markBy(manifest, points, status, isMet);
}

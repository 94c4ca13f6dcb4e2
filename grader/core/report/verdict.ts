import { formatNumber } from '../common/language';
import { roundPoints } from '../common/points';
import type { ExerciseResult, Status } from '../common/results';
import type { Say } from '../common/wording';

/** `fault` is the grader's own, which leaves the mark open. */
export type Outcome = Status | 'fault';

/** Each outcome has a sign of its own, for readers without colour. */
export const signs: Record<Outcome, string> = {
  pass: '✓',
  fail: '✗',
  error: '!',
  timeout: '∞',
  missing: '–',
  runs: '○',
  fault: '?',
};

export interface Verdict {
  outcome: Outcome;
  sign: string;
  label: string;
}

export function outcomeOf({ score, status }: ExerciseResult): Outcome {
  return score === null ? 'fault' : status;
}

export function verdictOf(outcome: Outcome, say: Say): Verdict {
  const label = outcome === 'fault' ? say('report.fault') : say(`results.status.${outcome}`);
  return { outcome, sign: signs[outcome], label };
}

export function formatMark(score: number | null, say: Say): string {
  return score === null ? '?' : formatNumber(roundPoints(score, 2), say.language, 8);
}

/** Whether a check found nothing to mend. */
export const isClear = ({ status }: { status: Status }): boolean =>
  status === 'pass' || status === 'runs';

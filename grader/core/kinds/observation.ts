import type { Case } from '../common/exercise';
import type { Criterion } from '../common/results';
import type { Values } from '../sandbox/task';
import { type Check, isFailed, isPassed } from './check';
import type { CaseKey } from './key';

/** All that was seen of one answer on one case. Each kind adds its own draws or estimates. */
export interface Observation<KindKey = object> {
  case: Case;
  label: string;
  /** Nothing that depends on the parameters may reach the student, in words or in pictures. */
  secret: boolean;
  key: CaseKey<KindKey>;
  checks: Check[];
  /** What the answer's exact functions returned, by name. */
  formulas: Record<string, Values>;
}

/** The first failed check among those with these ids. */
export function failureOf({ checks }: Observation, ...ids: string[]): Check | undefined {
  return checks.find((check) => ids.includes(check.id) && isFailed(check));
}

/** Whether any check failed on this case. */
export function fails({ checks }: Observation): boolean {
  return checks.some(isFailed);
}

/** Whether every check of this criterion passed on this case. */
export function meets({ checks }: Observation, criterion: Criterion): boolean {
  return checks.every((check) => check.criterion !== criterion || isPassed(check));
}

/** The first observation on which one of these checks failed, with what the check saw. */
export function firstFailure<O extends Observation>(
  observations: O[],
  ...ids: string[]
): { on: O; data: Check['data'] } | undefined {
  const on = observations.find((observation) => failureOf(observation, ...ids));
  return on && { on, data: failureOf(on, ...ids)!.data };
}

/** Whether this check ran, and failed on every case where it did. */
export function failsThroughout(observations: Observation[], id: string): boolean {
  const ran = observations.flatMap(({ checks }) => checks.filter((check) => check.id === id));
  return ran.length > 0 && ran.every(isFailed);
}

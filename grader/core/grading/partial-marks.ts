import type { Manifest } from '../common/exercise';
import { roundPoints } from '../common/points';
import type { Credit, Criterion, Diagnosis, ExerciseResult } from '../common/results';
import type { Say } from '../common/wording';
import type { Approach } from '../kinds/kind';
import { kindOf } from '../kinds/list';
import { meets, type Observation } from '../kinds/observation';
import { sum } from '../statistics/sample';
import type { Graded } from './grade-answer';

/** About what a teacher gives for the right method with one slip. */
export const DEFAULT_SLIP_CREDIT = 0.65;
// An answer that skips the method earns at most this share of what one that follows it and slips does.
const OTHER_METHOD_SHARE = 0.5;
// `rng()`, `2 * rng()` and `1 / lambda` are guesses, however near to the law they happen to fall.
const LEAST_OPERATIONS = 2;
// These say how the law is reached, so they mean nothing without an attempt at it.
const DEPENDENT: Criterion[] = ['method', 'interval'];

/** How near an answer comes to what was asked, by its draws alone. */
export interface Nearness {
  approach: Approach;
  keepsLaw: boolean;
}

export function nearnessOf(observations: Observation[], manifest: Manifest): Nearness {
  return {
    approach: kindOf(manifest).approachOf(observations),
    keepsLaw: observations.every((one) => meets(one, 'law') && meets(one, 'estimate')),
  };
}

/** The approach of an answer that ran and failed, given its diagnosis and its code too. */
export function approachOf(
  { approach, keepsLaw }: Nearness,
  diagnosis: Diagnosis[],
  operations: number = LEAST_OPERATIONS,
): Approach {
  if (operations < LEAST_OPERATIONS && !keepsLaw) return 'unrelated';
  // The exercise's author lists mistakes that students make in earnest.
  const isKnown = diagnosis.some(({ id }) => id.startsWith('mistake:'));
  return approach === 'unrelated' && isKnown ? 'genuine' : approach;
}

/** Turns a mark by criteria into what a teacher would give, and says how it came about. */
export function withPartialMark(
  { result, approach }: Graded,
  slipCredit: number,
  say: Say,
): ExerciseResult {
  const { score, maxScore, criteria, slip } = result;
  if (score === null || (!slip && !approach)) return result;
  const marked = (rule: Credit['rule'], points: number): ExerciseResult => {
    const share = rule === 'slip' ? slipCredit : OTHER_METHOD_SHARE * slipCredit;
    const message = say(`slips.credit.${rule}`, { share });
    return { ...result, score: roundPoints(points), credit: { rule, message } };
  };
  const least = slipCredit * maxScore;
  if (slip) return score < least ? marked('slip', least) : marked('criteria', score);

  const earnedBy = (ids: Criterion[]): number =>
    sum(criteria.filter(({ id }) => ids.includes(id)).map((criterion) => criterion.score));
  const unearned = approach === 'unrelated' ? earnedBy(DEPENDENT) : 0;
  if (unearned > 0)
    return marked(
      'unrelated',
      earnedBy(criteria.map(({ id }) => id).filter((id) => !DEPENDENT.includes(id))),
    );
  const most = OTHER_METHOD_SHARE * least;
  // An exercise that gives the method no weight is not about the method.
  const isAboutMethod = criteria.some(({ id, maxScore: points }) => id === 'method' && points > 0);
  const skips = approach === 'otherMethod' && isAboutMethod && score > most;
  return skips ? marked('other-method', most) : marked('criteria', score);
}

import type { OverrideEntry } from '../common/results';
import { type Decision, LATE, TOTAL } from './rows';

// A decision belongs to the work that it was made on. Its row records that work as a stamp.

/** Digests of one student's work. Each is absent if there is no such work. */
export interface WorkDigests {
  whole?: string;
  /** By the id of an exercise or a question. */
  answers: Record<string, string | undefined>;
}

// The first letter tells what was digested, and keeps the stamp text in a spreadsheet.
const NO_ANSWER = 'none';
export const STAMP = /^(?:[awc][\da-f]{10}|none)$/;

/**
 * The stamp of a decision, if it needs one. An excuse or a change to the total is about the person,
 * and outlives a resubmission. But only the work tells two untitled homeworks apart, so there every
 * row has a stamp, and `classmate`, the digest of anyone's work, stands in for work that never came.
 */
export function stampFor(
  item: string,
  { excused, chosenFile }: Decision,
  { whole, answers }: WorkDigests,
  untitled?: { classmate?: string },
): string | undefined {
  // Files are chosen before any work is read.
  if (chosenFile) return undefined;
  const answer = Object.hasOwn(answers, item) ? answers[item] : undefined;
  if (!untitled) {
    if (excused || item === TOTAL || item === LATE) return undefined;
    return answer ? `a${answer}` : NO_ANSWER;
  }
  if (answer) return `a${answer}`;
  return whole ? `w${whole}` : untitled.classmate && `c${untitled.classmate}`;
}

/** Whether a row was decided on other work than this. `wholes` has the digest of everyone's work. */
export function isOutdated(
  { work, exercise = TOTAL }: OverrideEntry,
  { whole, answers }: WorkDigests,
  wholes: ReadonlySet<string | undefined>,
): boolean {
  if (work === undefined) return false;
  const answer = Object.hasOwn(answers, exercise) ? answers[exercise] : undefined;
  if (work === NO_ANSWER) return answer !== undefined;
  const digest = work.slice(1);
  if (work.startsWith('c')) return whole !== undefined || !wholes.has(digest);
  return digest !== (work.startsWith('a') ? answer : whole);
}

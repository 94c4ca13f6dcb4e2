import { digestOf } from '../../core/common/digest';
import { flag } from '../../core/common/notes';
import type { Note, StudentResult } from '../../core/common/results';
import type { Say } from '../../core/common/wording';
import { adjustMarks, type AppliedRow } from '../../core/overrides/adjust-marks';
import { rowDigest } from '../../core/overrides/rows';
import type { StudentPageInput } from '../../core/report/reporter';

/** Whom a result is for. */
export type Who = Pick<
  StudentResult,
  | 'id'
  | 'name'
  | 'email'
  | 'rosterId'
  | 'members'
  | 'groupId'
  | 'marker'
  | 'report'
  | 'feedbackFolder'
  | 'submitted'
  | 'late'
>;

/** What the grader found in one submission, before any override or penalty. Plain data. */
export interface Unmarked {
  result: Pick<StudentResult, 'maxScore' | 'workDigest' | 'exercises' | 'questions' | 'notes'>;
  /** Why the student may have done work that was not graded. */
  doubt?: Note;
}

/** The same, with all that the student's page is made from. */
export type GradedWork = Unmarked & Pick<StudentPageInput, 'files' | 'pictures' | 'attachments'>;

export interface Marking {
  overrides: AppliedRow[];
  latePenalty: number;
  say: Say;
}

/** The same bytes, whether these fields come from the roster or from a stored run. */
function inOrder({ id, name, email, rosterId, members, groupId, report, ...rest }: Who): Who {
  const { marker, feedbackFolder, submitted, late } = rest;
  return {
    id,
    name,
    email,
    rosterId,
    members,
    groupId,
    marker,
    report,
    feedbackFolder,
    submitted,
    late,
  };
}

export function markStudent(
  who: Who,
  { result, doubt }: Unmarked,
  marking: Marking,
): StudentResult {
  const student = adjustMarks<StudentResult>(
    { ...inOrder(who), score: 0, ...result },
    { ...marking, doubt },
  );
  const ids = (student.questions ?? []).flatMap(({ id, score, excused }) =>
    score === null && !excused ? [id] : [],
  );
  if (ids.length === 0 || student.excused) return student;
  return {
    ...student,
    notes: [...student.notes, flag(marking.say, 'gradebook.awaitsMark', { ids })],
  };
}

/** A student's result without the instructor's evidence, so that no template can show it to them. */
export function forOwnPage(student: StudentResult): StudentResult {
  const exercises = student.exercises.map((one) => ({ ...one, evidence: undefined }));
  return { ...student, exercises };
}

/** Equal for two markings of one submission that give the same page. */
export function pageKeyOf(who: Who, overrides: AppliedRow[]): string {
  return digestOf(
    inOrder(who),
    overrides.map((row) => [row.studentId, row.exercise, rowDigest(row)]),
  ).slice(0, 16);
}

/** Those of a large class would not fit in memory. */
export function withoutChecks<Result extends Pick<StudentResult, 'exercises'>>(
  result: Result,
): Result {
  return { ...result, exercises: result.exercises.map((one) => ({ ...one, checks: [] })) };
}

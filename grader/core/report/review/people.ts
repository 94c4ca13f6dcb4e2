import { diffLinesOf, diffOf } from '../../common/diff';
import { groupBy } from '../../common/group-by';
import { takeFreeId } from '../../common/names';
import { AWAITS_MARK } from '../../common/notes';
import type {
  Decisions,
  ExerciseResult,
  QuestionResult,
  Results,
  StudentResult,
} from '../../common/results';
import { visibleLine } from '../../common/text';
import type { Say } from '../../common/wording';
import { deadlineLine } from '../decisions';
import { linkTo } from '../page-names';
import { outcomeOf, verdictOf } from '../verdict';
import type { ReviewAnswer, ReviewItem, ReviewPerson, ReviewWork } from './review-data';

/** Everyone that a decision can be about: each student or group, and after a group its members. */
export function reviewPeopleOf(results: Results, items: ReviewItem[], say: Say): ReviewPerson[] {
  const { students } = results;
  const groups = new Set(students.flatMap(({ id, members }) => (members ? [id] : [])));
  const isApart = ({ groupId }: StudentResult): boolean => groups.has(groupId!);
  const apart = groupBy(students.filter(isApart), ({ groupId }) => groupId);
  const taken = new Set(students.map(({ id }) => id));
  const personIds = new Set(
    students.flatMap(({ members = [], rosterId }) => [rosterId, ...members.map(({ id }) => id)]),
  );
  const leading = students.filter((student) => !isApart(student));
  const markerOf = markerFinder(leading, results.markers);
  return leading.flatMap((student) => {
    const marker = markerOf(student);
    const personOf = (one: StudentResult, groupId?: string): ReviewPerson => ({
      ...linkTo(one),
      id: one.id,
      email: one.email,
      written: visibleLine(writtenName(one, personIds)),
      marker,
      groupId,
    });
    const members = (student.members ?? []).map(({ id, name, email }) => {
      const member = { id: takeFreeId(id, taken), name, email, rosterId: id, groupId: student.id };
      return personOf({ ...student, ...member, members: undefined }, student.id);
    });
    const withWork = (one: StudentResult, groupId?: string): ReviewPerson => ({
      ...personOf(one, groupId),
      work: workOf(one, items, say),
    });
    return [
      withWork(student),
      ...members,
      ...(apart.get(student.id) ?? []).map((one) => withWork(one, student.id)),
    ];
  });
}

/** Those whom the roster gives no marker are split into runs, which a late arrival barely shifts. */
function markerFinder(
  students: StudentResult[],
  markers: string[] = [],
): (student: StudentResult) => string | undefined {
  const rest = new Map(students.filter(({ marker }) => !marker).map((one, at) => [one, at]));
  return (student) =>
    student.marker ?? markers[Math.floor((rest.get(student)! * markers.length) / rest.size)];
}

/** What names this student in an overrides file. A group's id may be a person's too. */
function writtenName(student: StudentResult, personIds: Set<string | undefined>): string {
  const { id, name, email, rosterId, members, groupId } = student;
  if (members) return personIds.has(id) || /^\d+$/.test(id) ? name : id;
  const isRenumbered = rosterId !== undefined && id.startsWith(`${rosterId} (`);
  return isRenumbered && groupId ? (email ?? name) : id;
}

export const computedOf = ({
  override,
  score,
}: Decisions & { score: number | null }): number | null =>
  override ? override.computedScore : score;

export const strayFilesOf = ({ notes }: StudentResult): string[] =>
  notes.flatMap(({ id, file }) => (id === 'unmatched-file' && file ? [file] : []));

function workOf(student: StudentResult, items: ReviewItem[], say: Say): ReviewWork {
  const { late, submitted, withheld, exercises, questions = [] } = student;
  const absence = submitted || withheld ? [] : [say('report.nothingSubmitted')];
  const notes = student.notes.filter(({ id }) => id !== AWAITS_MARK).map(({ message }) => message);
  const { days, sharePerDay } = late ?? {};
  return {
    digest: student.workDigest,
    isWithheld: withheld,
    late: late && { days, sharePerDay, label: say('review.daysLate', { days }) },
    messages: [...absence, ...notes, ...deadlineLine(student, say)],
    answers: items.map(({ id }) => {
      const result = exercises.find((one) => one.id === id);
      return result
        ? answerOf(result, student, say)
        : writtenAnswerOf(questions.find((one) => one.id === id));
    }),
  };
}

function writtenAnswerOf(result?: QuestionResult): ReviewAnswer {
  const written = result?.answer;
  return { computed: written ? null : 0, digest: result?.workDigest, messages: [], written };
}

function answerOf(result: ExerciseResult, student: StudentResult, say: Say): ReviewAnswer {
  const { evidence, diagnosis, notes, credit, slip } = result;
  const isAboutCode = ({ file = result.file }: { file?: string }): boolean =>
    file === evidence?.code.path;
  // The diff says where the slip is, and how to mend it.
  const remarks = diagnosis.filter(({ id }) => id !== 'slip' && id !== 'repair');
  const messages = [...remarks, ...notes, ...(credit ? [credit] : [])].map(
    ({ message }) => message,
  );
  const { outcome, sign, label } = verdictOf(outcomeOf(result), say);
  return {
    computed: computedOf(result),
    digest: result.workDigest,
    outcome,
    messages: remarks.length > 0 ? messages : [`${sign} ${label}`, ...messages],
    code: evidence?.code,
    lines: [...diagnosis, ...(slip?.edits ?? [])]
      .filter(isAboutCode)
      .flatMap(({ line }) => line ?? []),
    diff: slip?.edits && diffLinesOf(diffOf(slip.edits).join('\n')),
    files: [...(evidence?.otherFiles ?? []), ...strayFilesOf(student)],
  };
}

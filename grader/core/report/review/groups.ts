import { type DiffLine, diffLinesOf, diffOf } from '../../common/diff';
import { inCourseOrder } from '../../common/names';
import type { ExerciseResult, Results, StudentResult } from '../../common/results';
import type { Say } from '../../common/wording';
import { sumLines } from '../decisions';
import { slipName } from '../shared-slips';

/** In the order of the page: the most urgent first. */
const SECTIONS = ['unmarked', 'flagged', 'slips', 'wrong', 'copies', 'late', 'everyone'] as const;

type Section = (typeof SECTIONS)[number];

/** A student's answer to an exercise, or their submission as a whole. */
export interface ReviewAnswer {
  /** An index into the class. */
  student: number;
  /** The mark before any override of it. */
  computed: number | null;
  messages: string[];
  code?: { path: string; text: string };
  /** The lines of `code` that a message points to. */
  lines?: number[];
  diff?: DiffLine[];
  /** The files that could be graded instead. */
  files?: string[];
}

/** The answers that one decision may settle together. */
export interface ReviewGroup {
  section: Section;
  /** Absent if the group is about whole submissions. */
  exercise?: string;
  label: string;
  answers: ReviewAnswer[];
}

interface Fault {
  section: Section;
  /** Equal for the answers of one group. */
  key: string;
  label: string;
}

/** What needs a human, grouped by fault. The last group has every student's total. */
export function reviewGroupsOf(results: Results, say: Say): ReviewGroup[] {
  const groups = new Map<string, ReviewGroup>();
  const add = ({ section, key, label }: Fault, answer: ReviewAnswer, exercise?: string): void => {
    const name = JSON.stringify([section, exercise, key]);
    if (!groups.has(name)) groups.set(name, { section, exercise, label, answers: [] });
    groups.get(name)!.answers.push(answer);
  };
  const { students, copies = [] } = results;
  students.forEach((student, index) => {
    for (const fault of submissionFaults(student, say)) add(fault, totalOf(student, index, say));
    for (const result of student.withheld ? [] : student.exercises) {
      for (const fault of answerFaults(result, student, say)) {
        add(fault, answerOf(result, student, index), result.id);
      }
    }
  });
  const indexOf = new Map(students.map(({ id }, index) => [id, index]));
  copies.forEach(({ exercise, kind, students: ids }, key) => {
    const fault: Fault = { section: 'copies', key: String(key), label: say(`review.copy.${kind}`) };
    for (const index of ids.map((id) => indexOf.get(id)!)) {
      const result = students[index].exercises.find(({ id }) => id === exercise)!;
      add(fault, answerOf(result, students[index], index), exercise);
    }
  });
  const order = inCourseOrder(results.exercises, results.exercises).map(({ id }) => id);
  return [...groups.values()].sort(
    (left, right) =>
      SECTIONS.indexOf(left.section) - SECTIONS.indexOf(right.section) ||
      order.indexOf(left.exercise ?? '') - order.indexOf(right.exercise ?? '') ||
      right.answers.length - left.answers.length,
  );
}

function submissionFaults(student: StudentResult, say: Say): Fault[] {
  const flag = student.notes.find(({ review }) => review);
  const faults: Fault[] = [{ section: 'everyone', key: '', label: say('review.totals') }];
  const section = student.withheld ? 'unmarked' : 'flagged';
  if (flag) faults.push({ section, key: flag.id, label: flag.message });
  if (student.late) {
    const { days = 0 } = student.late;
    faults.push({ section: 'late', key: String(days), label: say('review.daysLate', { days }) });
  }
  return faults;
}

function answerFaults(result: ExerciseResult, student: StudentResult, say: Say): Fault[] {
  const { status, diagnosis, slip } = result;
  const flag = result.notes.find(({ review }) => review);
  const faults: Fault[] = flag ? [{ section: 'flagged', key: flag.id, label: flag.message }] : [];
  if (status === 'missing' && strayFilesOf(student).length > 0) {
    return [{ section: 'flagged', key: 'missing', label: say('review.misnamed') }];
  }
  const cause = diagnosis.find(({ id }) => id.startsWith('mistake:')) ?? diagnosis.at(0);
  if (status === 'pass' || status === 'missing' || !cause) return faults;
  const label = cause.message;
  if (computedOf(result) === null) faults.push({ section: 'unmarked', key: cause.id, label });
  else if (slip?.edits) faults.push({ section: 'slips', key: slipName(result, slip.edits), label });
  else faults.push({ section: 'wrong', key: cause.id, label });
  return faults;
}

const computedOf = ({ override, score }: ExerciseResult | StudentResult): number | null =>
  override ? override.computedScore : score;

const strayFilesOf = ({ notes }: StudentResult): string[] =>
  notes.flatMap(({ id, file }) => (id === 'unmatched-file' && file ? [file] : []));

function totalOf(student: StudentResult, index: number, say: Say): ReviewAnswer {
  const absence = student.submitted || student.withheld ? [] : [say('report.nothingSubmitted')];
  const notes = student.notes.map(({ message }) => message);
  const messages = [...absence, ...notes, ...sumLines(student, say)];
  return { student: index, computed: computedOf(student), messages };
}

function answerOf(result: ExerciseResult, student: StudentResult, index: number): ReviewAnswer {
  const { evidence, diagnosis, notes, credit, slip } = result;
  const isAboutCode = ({ file = result.file }: { file?: string }): boolean =>
    file === evidence?.code.path;
  // The diff says where the slip is, and how to mend it.
  const remarks = diagnosis.filter(({ id }) => id !== 'slip' && id !== 'repair');
  return {
    student: index,
    computed: computedOf(result),
    messages: [...remarks, ...notes, ...(credit ? [credit] : [])].map(({ message }) => message),
    code: evidence?.code,
    lines: [...diagnosis, ...(slip?.edits ?? [])]
      .filter(isAboutCode)
      .flatMap(({ line }) => line ?? []),
    diff: slip?.edits && diffLinesOf(diffOf(slip.edits).join('\n')),
    files: [...(evidence?.otherFiles ?? []), ...strayFilesOf(student)],
  };
}

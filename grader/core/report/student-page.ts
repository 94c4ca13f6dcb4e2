import { inCourseOrder } from '../common/names';
import { partsOf } from '../common/points';
import type { ExerciseResult, Results, StudentResult } from '../common/results';
import type { SourceFile } from '../common/source-file';
import type { Say } from '../common/wording';
import type { Picture } from '../kinds/shared/plots/picture';
import { commentLines, isFixed, overrideOf, sumLines } from './decisions';
import {
  type ExerciseSection,
  exerciseSectionOf,
  LEADING_PICTURES,
  LESSON,
} from './exercise-section';
import { questionSectionOf } from './question-section';
import type { Statement } from './statement';
import { formatMark, isClear } from './verdict';

export interface StudentPageInput {
  run: Omit<Results, 'students'>;
  student: StudentResult;
  files: SourceFile[];
  /** By exercise id. */
  pictures: Record<string, Picture[]>;
  /** The pictures of written answers, as data addresses, by digest. */
  attachments?: Record<string, string>;
  /** For a caller that makes this page again under other overrides: it keeps the sections that were made. */
  sections?: Map<string, { key: string; section: ExerciseSection }>;
  /** The command that replays an exercise. Only where the seed is public. */
  replay?: (exerciseId: string) => string;
}

/** What templates/pages/student.hbs is given. The seed is left out, so no template can show it. */
export function studentPageData(
  { run, student, files, pictures, attachments = {}, sections, replay }: StudentPageInput,
  statementFor: (exerciseId: string) => Statement | undefined,
  say: Say,
): object {
  // With nothing to grade, a zero for each exercise would be a mark that nobody gave.
  const isSet = student.excused || isFixed(student);
  const isDecided = partsOf(student).some(({ override }) => override);
  const isUngraded =
    student.withheld || (!student.submitted && (student.excused || (isSet && !isDecided)));
  const ordered = isUngraded ? [] : inCourseOrder(student.exercises, run.exercises);
  const sectionOf = (result: ExerciseResult): ExerciseSection =>
    exerciseSectionOf(
      {
        result,
        title: run.exercises.find(({ id }) => id === result.id)?.title ?? result.id,
        statement: statementFor(result.id),
        files,
        pictures: Object.hasOwn(pictures, result.id) ? pictures[result.id] : [],
        replay: result.status === 'missing' ? undefined : replay?.(result.id),
      },
      say,
    );
  const exercises = ordered.map((result) => {
    const { id, score, override, comments, excused } = result;
    const key = JSON.stringify([score, override, comments, excused, pictures[id]?.length]);
    const known = sections?.get(id);
    const section = known?.key === key ? known.section : sectionOf(result);
    sections?.set(id, { key, section });
    return section;
  });
  const first = firstToFix(ordered);
  return {
    title: run.title,
    name: student.name,
    // A mark that is withheld, or was given by hand, must not read as work that never came.
    submitted: Boolean(student.submitted || student.withheld || student.override || isDecided),
    withheld: student.withheld,
    excused: student.excused,
    score: student.excused ? 'EX' : formatMark(student.score, say),
    maxScore: formatMark(student.maxScore, say),
    // In an exam, `check` gives no marks.
    isUnmarked: [...run.exercises, ...(run.questions ?? [])].every(({ points }) => points === 0),
    isDryRun: student.exercises.some(({ status }) => status === 'runs'),
    pending: student.score === null && !student.excused && student.exercises.some(isFault),
    penalty:
      student.late && !isSet && student.score !== null && formatMark(student.late.penalty, say),
    sum: sumLines(student, say).join(' '),
    override: overrideOf(student, say),
    comments: [student, ...(isUngraded ? partsOf(student) : [])].flatMap((part) =>
      commentLines(part, say),
    ),
    notes: student.notes.map(({ message }) => ({ message })),
    passedCount: exercises.filter((exercise) => exercise.passed).length,
    allPassed: exercises.length > 0 && exercises.every((exercise) => exercise.passed),
    fixFirst: student.submitted && exercises.find(({ id }) => id === first?.id),
    exercises,
    questions: (isUngraded ? [] : (student.questions ?? [])).map((one) =>
      questionSectionOf(one, run.questions!, attachments, say),
    ),
  };
}

const isFault = ({ score, excused }: ExerciseResult): boolean => score === null && !excused;

/** For a page that would be too heavy with all its pictures. */
export function withLeadingPictures(input: StudentPageInput): StudentPageInput {
  const kept = Object.entries(input.pictures).map(([id, pictures]) => [
    id,
    pictures.filter(({ kind }, index) => index < LEADING_PICTURES || LESSON.includes(kind)),
  ]);
  return { ...input, pictures: Object.fromEntries(kept) as StudentPageInput['pictures'] };
}

/** Code that does not run comes first, work not begun last, and otherwise the most points lost. */
function firstToFix(exercises: ExerciseResult[]): ExerciseResult | undefined {
  const urgency = ({ status, diagnosis }: ExerciseResult): number => {
    if (status === 'missing' || diagnosis[0]?.id === 'unfinished') return 0;
    return status === 'fail' ? 1 : 2;
  };
  const lost = ({ score, maxScore }: ExerciseResult): number => maxScore - (score ?? 0);
  return exercises
    .filter((exercise) => exercise.score !== null && !isClear(exercise) && !exercise.excused)
    .sort((left, right) => urgency(right) - urgency(left) || lost(right) - lost(left))[0];
}

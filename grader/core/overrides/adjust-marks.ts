import { roundPoints } from '../common/points';
import type { Decisions, Lateness, Note, OverrideEntry } from '../common/results';
import { changesMark, EVERYONE, setsMark } from './rows';

/** A row that applies to a student. Only its reader knows whether an exercise has the id `late`. */
export interface AppliedRow extends OverrideEntry {
  isWaiver?: true;
}

export interface Adjustments {
  /** Of two that set one mark, the first wins. */
  overrides: AppliedRow[];
  latePenalty: number;
  /** Why the student may have done work that was not graded. */
  doubt?: Note;
}

interface Part extends Decisions {
  id: string;
  score: number | null;
  maxScore: number;
}

/** What the rules need of a student's result. */
export interface Markable extends Omit<Part, 'id'> {
  exercises: Part[];
  questions?: Part[];
  late?: Lateness;
  withheld?: true;
  notes: Note[];
}

/** Whether the instructor has decided this student's own case: a comment, a waiver or a `*` does not. */
export const settles = (row: AppliedRow): boolean =>
  row.student !== EVERYONE && !row.isWaiver && changesMark(row);

/** Exercise overrides, then the total, then the late penalty unless it is waived, then an override of the total. */
export function adjustMarks<Student extends Markable>(
  student: Student,
  { overrides, latePenalty, doubt }: Adjustments,
): Student {
  const withholding = doubt &&
    !overrides.some(settles) && { withheld: true as const, notes: [doubt, ...student.notes] };
  const rowsFor = (exercise?: string): AppliedRow[] =>
    overrides.filter((row) => row.exercise === exercise && !(withholding && changesMark(row)));
  const exercises = student.exercises.map((one) => overridden(one, rowsFor(one.id)));
  const questions = student.questions?.map((one) => markedByHand(one, rowsFor(one.id)));
  const parts = [...exercises, ...(questions ?? [])];
  const sum = withholding ? null : sumOf(parts, student.maxScore);
  const { days = 0, sharePerDay = 0 } = student.late ?? {};
  const share = student.late ? Math.min(1, roundPoints(latePenalty + days * sharePerDay, 8)) : 0;
  const waivers = overrides.filter(({ isWaiver }) => isWaiver);
  const waiver = waivers.length > 0 && { waiver: { reason: reasonsOf(waivers).join(' · ') } };
  const penalty = waiver ? 0 : roundPoints((sum ?? 0) * share);
  // Nothing is taken off a total that is fixed or excused.
  const taken = rowsFor().some(setsMark) ? 0 : penalty;
  const marked = overridden<Student>(
    {
      ...student,
      score: sum === null ? null : roundPoints(sum - penalty),
      ...withholding,
      ...(student.late && { late: { ...student.late, penalty: taken, ...waiver } }),
      exercises,
      ...(questions && { questions }),
    },
    rowsFor(),
  );
  const isExcused = marked.excused || (!marked.override && parts.every((one) => one.excused));
  return isExcused ? { ...marked, score: null, excused: true } : marked;
}

/** The exercises that count, scaled up to the whole if any is excused. */
function sumOf(parts: Part[], maxScore: number): number | null {
  const counted = parts.filter(({ excused }) => !excused);
  if (counted.some(({ score }) => score === null)) return null;
  const earned = counted.reduce((total, { score }) => total + (score ?? 0), 0);
  const possible = counted.reduce((total, one) => total + one.maxScore, 0);
  const isScaled = counted.length < parts.length && possible > 0;
  return roundPoints(isScaled ? (earned * maxScore) / possible : earned);
}

function overridden<Marked extends Omit<Part, 'id'>>(marked: Marked, rows: AppliedRow[]): Marked {
  const setting = rows.find(setsMark);
  const base = setting?.points ?? marked.score;
  const adjusting =
    base === null || setting?.excused ? [] : rows.filter(({ adjust }) => adjust !== undefined);
  const deciding = setting?.excused ? [] : [...(setting ? [setting] : []), ...adjusting];
  const comments = reasonsOf(
    rows.filter((row) => !changesMark(row) || (row === setting && row.excused)),
  );
  const commented = comments.length > 0 ? { ...marked, comments } : marked;
  if (setting?.excused) return { ...commented, excused: true };
  if (base === null || deciding.length === 0) return commented;
  const adjust = roundPoints(adjusting.reduce((total, row) => total + (row.adjust ?? 0), 0));
  return {
    ...commented,
    score: adjust === 0 ? base : Math.max(0, roundPoints(base + adjust)),
    override: {
      computedScore: marked.score,
      reason: reasonsOf(deciding).join(' · '),
      ...(!setting && { adjust }),
    },
  };
}

/** The mark of a written answer overrides nothing, so its reasons are comments, each with its points. */
function markedByHand(question: Part, rows: AppliedRow[]): Part {
  const { override, ...marked } = overridden(question, rows);
  if (!override) return marked;
  const setting = rows.find(setsMark);
  const comments = rows
    .filter((row) => row.reason && (row === setting || !setsMark(row)))
    .map(({ reason, adjust }) =>
      adjust ? `${reason} (${adjust < 0 ? '−' : '+'}${Math.abs(adjust)})` : reason,
    );
  // A mark for an answer that is not in the files is an override like any other.
  const isGiven = question.score !== null && { override: { ...override, reason: '' } };
  return { ...marked, ...(comments.length > 0 && { comments }), ...isGiven };
}

const reasonsOf = (rows: AppliedRow[]): string[] => [
  ...new Set(rows.map(({ reason }) => reason).filter(Boolean)),
];

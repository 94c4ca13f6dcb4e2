import { roundPoints } from '../../../core/common/points';
import type { Decisions, ExerciseResult, Note, StudentResult } from '../../../core/common/results';
import { settles } from './check-overrides';
import { changesMark, type OverrideRow } from './overrides';

interface Adjustments {
  /** Of two that set one mark, the first wins. */
  overrides: OverrideRow[];
  latePenalty: number;
  /** Why the student may have done work that was not graded. */
  doubt?: Note;
}

/** Exercise overrides, then the total, then the late penalty unless it is waived, then an override of the total. */
export function adjustMarks(
  student: StudentResult,
  { overrides, latePenalty, doubt }: Adjustments,
): StudentResult {
  const withholding = doubt &&
    !overrides.some(settles) && { withheld: true as const, notes: [doubt, ...student.notes] };
  const rowsFor = (exercise?: string): OverrideRow[] =>
    overrides.filter((row) => row.exercise === exercise && !(withholding && changesMark(row)));
  const exercises = student.exercises.map((one) => overridden(one, rowsFor(one.id)));
  const sum = withholding ? null : sumOf(exercises, student.maxScore);
  const { days = 0, sharePerDay = 0 } = student.late ?? {};
  const share = student.late ? Math.min(1, roundPoints(latePenalty + days * sharePerDay, 8)) : 0;
  const waivers = overrides.filter(({ isWaiver }) => isWaiver);
  const waiver = waivers.length > 0 && { waiver: { reason: reasonsOf(waivers).join(' · ') } };
  const penalty = waiver ? 0 : roundPoints((sum ?? 0) * share);
  const marked = overridden(
    {
      ...student,
      score: sum === null ? null : roundPoints(sum - penalty),
      ...withholding,
      ...(student.late && { late: { ...student.late, penalty, ...waiver } }),
      exercises,
    },
    rowsFor(),
  );
  const isExcused = marked.excused || (!marked.override && exercises.every((one) => one.excused));
  return isExcused ? { ...marked, score: null, excused: true } : marked;
}

/** The exercises that count, scaled up to the whole if any is excused. */
function sumOf(exercises: ExerciseResult[], maxScore: number): number | null {
  const counted = exercises.filter(({ excused }) => !excused);
  if (counted.some(({ score }) => score === null)) return null;
  const earned = counted.reduce((total, { score }) => total + (score ?? 0), 0);
  const possible = counted.reduce((total, one) => total + one.maxScore, 0);
  const isScaled = counted.length < exercises.length && possible > 0;
  return roundPoints(isScaled ? (earned * maxScore) / possible : earned);
}

function overridden<Marked extends Decisions & { score: number | null }>(
  marked: Marked,
  rows: OverrideRow[],
): Marked {
  const setting = rows.find(({ points, excused }) => points !== undefined || excused);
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

const reasonsOf = (rows: OverrideRow[]): string[] => [
  ...new Set(rows.map(({ reason }) => reason).filter(Boolean)),
];

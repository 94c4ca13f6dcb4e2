import { partsOf } from '../common/points';
import type { Decisions, StudentResult } from '../common/results';
import type { Say } from '../common/wording';
import { formatMark } from './verdict';

/** What a student is told of the instructor's comments on a mark, and of being excused from it. */
export function commentLines({ comments = [] }: Decisions, say: Say): string[] {
  return comments.map((comment) => say('report.comment', { comment }));
}

/** An override as pages show it. `adjust` has its sign, and is absent if the mark was set outright. */
export function overrideOf(
  { override }: Decisions,
  say: Say,
): { computed: string; reason: string; adjust?: string } | undefined {
  if (!override) return undefined;
  const { computedScore, reason, adjust } = override;
  const signed =
    adjust === undefined ? undefined : (adjust < 0 ? '' : '+') + formatMark(adjust, say);
  return { computed: formatMark(computedScore, say), reason, adjust: signed };
}

/** Whether a mark was set outright, so that the rules which would have led to it do not explain it. */
export const isFixed = ({ override }: Decisions): boolean =>
  override !== undefined && override.adjust === undefined;

/** When late work was due and handed in, if that is known. */
export function deadlineLine({ late }: StudentResult, say: Say): string[] {
  if (!late?.days) return [];
  const times = { due: clockText(late.due!), handedInAt: clockText(late.handedInAt!) };
  return [say('deadlines.daysLate', { ...late, ...times })];
}

/** The sum that leads from the exercises to the mark, if lateness or an excuse makes them differ. */
export function sumLines(student: StudentResult, say: Say): string[] {
  const { late, override, maxScore } = student;
  const exercises = partsOf(student);
  const after = override ? override.computedScore : student.score;
  if (after === null || isFixed(student)) return [];
  const before = after + (late?.penalty ?? 0);
  const mark = (points: number): string => formatMark(points, say);
  const lines: string[] = [];
  const counted = exercises.filter(({ excused }) => !excused);
  if (counted.length < exercises.length) {
    const earned = mark(counted.reduce((sum, { score }) => sum + (score ?? 0), 0));
    const possible = mark(counted.reduce((sum, one) => sum + one.maxScore, 0));
    lines.push(
      say('report.scaled', { earned, possible, score: mark(before), max: mark(maxScore) }),
    );
  }
  lines.push(...deadlineLine(student, say));
  if (late?.waiver) lines.push(say('deadlines.waived', late.waiver));
  if (late?.penalty) {
    const points = { before: mark(before), penalty: mark(late.penalty), after: mark(after) };
    lines.push(say('deadlines.sum', { ...points, share: late.penalty / before }));
  }
  return lines;
}

/** `2026-10-05T23:59:00+02:00` gives `2026-10-05 23:59 (UTC+02:00)`, on any machine. */
const clockText = (iso: string): string =>
  `${iso.slice(0, 10)} ${iso.slice(11, 16)} (UTC${iso.slice(19).replace('+00:00', '')})`;

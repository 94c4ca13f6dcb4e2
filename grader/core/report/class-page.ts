import { inCourseOrder } from '../common/names';
import type { ExerciseHeading, Lateness, Note, Results, StudentResult } from '../common/results';
import type { Say } from '../common/wording';
import { attentionOf } from './attention';
import { commonMistakesOf } from './common-mistakes';
import { slipAdvice } from './feedback';
import { markDistributionOf } from './mark-distribution';
import { linkTo } from './page-names';
import { rankingsOf } from './rankings';
import { sharedSlipsOf } from './shared-slips';
import { formatMark, type Outcome, outcomeOf, signs, type Verdict, verdictOf } from './verdict';

const LEADING_MISTAKES = 6;

/** What templates/pages/class.hbs is given. */
export function classPageData(results: Results, notes: Note[], say: Say): object {
  const { students } = results;
  const exercises = inCourseOrder(results.exercises, results.exercises);
  const slips = sharedSlipsOf(results);
  const maxScore = students[0]?.maxScore ?? 0;
  const verdicts = (Object.keys(signs) as Outcome[])
    .filter((outcome) => outcome !== 'runs')
    .map((outcome) => verdictOf(outcome, say));
  const present = new Set(students.flatMap((student) => student.exercises.map(outcomeOf)));
  const mistakes = commonMistakesOf(results);
  return {
    title: results.title,
    shard: results.shard && { index: results.shard.index, count: results.shard.count },
    submitted: students.filter((student) => student.submitted).length,
    maxScore: formatMark(maxScore, say),
    marks: markDistributionOf(students, maxScore, say),
    notes: notes.filter((note) => !note.review),
    attention: attentionOf(results, notes, say),
    verdicts: verdicts.filter(({ outcome }) => present.has(outcome)),
    exercises: exercises.map((exercise) => passRateOf(exercise, students, verdicts)),
    questions: results.questions?.map(({ id }) => id),
    mistakes: mistakes.slice(0, LEADING_MISTAKES),
    moreMistakes: mistakes.slice(LEADING_MISTAKES),
    rankings: rankingsOf(exercises, students),
    slipAdvice: slipAdvice(results, say),
    slips: slips.slice(0, LEADING_MISTAKES),
    moreSlips: slips.slice(LEADING_MISTAKES),
    students: students.map((student) => rowOf(student, exercises, verdicts, say)),
  };
}

function passRateOf(
  exercise: ExerciseHeading,
  students: StudentResult[],
  verdicts: Verdict[],
): object {
  const outcomes = students
    .filter(({ submitted, withheld }) => submitted && !withheld)
    .flatMap((student) => student.exercises.filter(({ id }) => id === exercise.id).map(outcomeOf));
  const parts = verdicts.map((verdict) => ({
    ...verdict,
    count: outcomes.filter((outcome) => outcome === verdict.outcome).length,
  }));
  const rate = parts[0].count / Math.max(1, outcomes.length);
  return { ...exercise, rate, parts: parts.filter(({ count }) => count > 0) };
}

function rowOf(
  student: StudentResult,
  exercises: ExerciseHeading[],
  verdicts: Verdict[],
  say: Say,
): object {
  const cells = exercises.map(({ id }) => {
    const result = student.exercises.find((exercise) => exercise.id === id);
    if (!result) return null;
    return {
      ...verdicts.find(({ outcome }) => outcome === outcomeOf(result)),
      href: linkTo(student, id).href,
      value: result.score ?? -1,
      score: result.excused
        ? 'EX'
        : result.score === null || (result.status === 'missing' && !result.score)
          ? ''
          : formatMark(result.score, say),
      overridden: result.override !== undefined,
    };
  });
  return {
    ...linkTo(student),
    id: student.id === student.name ? undefined : student.id,
    email: student.email,
    members: student.members?.map(({ name }) => name).join(', '),
    value: student.score ?? -1,
    score: student.excused ? 'EX' : formatMark(student.score, say),
    late: student.late && lateText(student.late, say),
    absent: !student.submitted,
    overridden: student.override !== undefined,
    cells,
    questions: student.questions?.map(({ id, score, excused }) => ({
      href: linkTo(student, id).href,
      value: score ?? -1,
      score: excused ? 'EX' : formatMark(student.withheld ? null : score, say),
    })),
  };
}

function lateText({ days, penalty, waiver }: Lateness, say: Say): string {
  const taken = penalty > 0 ? [`−${formatMark(penalty, say)}`] : [];
  const lateness = days ? say('review.daysLate', { days }) : say('class.late');
  return [lateness, ...(waiver ? [say('class.penaltyWaived')] : taken)].join(', ');
}
